begin
  comment The same array may be passed twice, so a shift becomes a running count
    @out 1 99;
  integer array a, b[1:100];
  procedure shift(to, from); integer array to, from;
  begin integer i; for i := 2 step 1 until 100 do to[i] := from[i - 1] + 1 end;
  shift(a, b); outinteger(1, a[100]);
  shift(b, b); outinteger(1, b[100])
end
