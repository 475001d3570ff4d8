begin
  comment Integers have 64 bits and wrap, also in the one division that overflows
    @in 9223372036854775807 -1
    @out -9223372036854775808 -2 -9223372036854775808 4052555153018976267 0 wraps;
  integer big, minus;
  ininteger(0, big); ininteger(0, minus);
  outinteger(1, big + 1); outinteger(1, big * 2); outinteger(1, (big + 1) % minus);
  outinteger(1, 3 ^ 39); outinteger(1, 2 ^ 64);
  if big + 1 < big then outstring(1, "wraps")
end
