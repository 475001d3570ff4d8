begin
  comment Knuth's test, for k from 0 to 10 and for 22, whose recursion is millions of calls deep.
    The values are the published ones
    @out 1 0 -2 0 1 0 1 -1 -10 -30 -67 -865609;
  integer k;
  integer procedure a(k, x1, x2, x3, x4, x5); value k; integer k, x1, x2, x3, x4, x5;
  begin
    integer procedure b;
    begin k := k - 1; b := a := a(k, b, x1, x2, x3, x4) end;
    if k <= 0 then a := x4 + x5 else b
  end;
  for k := 0 step 1 until 10, 22 do outinteger(1, a(k, 1, -1, -1, 1, 0))
end
