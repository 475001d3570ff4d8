begin
  comment Strings are counted and indexed in characters
    @out 0 3 3 ≈π!;
  procedure backwards(s); string s;
  begin integer i; for i := length(s) step -1 until 1 do outchar(1, s, i) end;
  outinteger(1, length("")); outinteger(1, length("a\nb")); outinteger(1, length("!π≈"));
  backwards("!π≈")
end
