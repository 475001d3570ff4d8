begin
  comment @in ba?
    @out 2 1 0 -1 -2 c
    @out a;
  integer i, k;
  for i := 1 step 1 until 5 do begin insymbol(0, "abc", k); outinteger(1, k) end;
  outsymbol(1, "abc", 3); outsymbol(1, "end of record", -1); outsymbol(1, "abc", 1);
  outsymbol(1, "", -4); comment @fault no control operation -4;
end
