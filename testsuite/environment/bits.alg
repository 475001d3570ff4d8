begin
  integer n;
  outinteger(1, bitand(12, 10)); outinteger(1, bitor(12, 10)); outinteger(1, bitxor(12, -1));
  outstring(1, "\n"); comment @out 8 14 -13;
  for n := 0, 2, 63, 64, -1, -64, -maxint - 1 do outinteger(1, shiftleft(5, n));
  outstring(1, "\n"); comment @out 5 20 -9223372036854775808 0 2 0 0;
  for n := 0, 1, 63, 64, -1 do outinteger(1, shiftright(-2, n));
  comment @out -2 9223372036854775807 1 0 -4;
end
