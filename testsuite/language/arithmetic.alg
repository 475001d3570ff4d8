begin
  comment Precedence, left association, and a sign that applies to the whole first term (3.3.5)
    @out 14 20 -5 2 -4 64 1.5
    @out 3 -3 -3 3 3.5
    @out 1 0.25 -8 1 2 0;
  outinteger(1, 2 + 3 * 4); outinteger(1, (2 + 3) * 4); outinteger(1, 2 - 3 - 4);
  outinteger(1, 24 % 4 % 3); outinteger(1, -2 ^ 2); outinteger(1, 2 ^ 3 ^ 2); outreal(1, 12 / 4 / 2);
  outstring(1, "\n");
  outinteger(1, 7 % 2); outinteger(1, (-7) % 2); outinteger(1, 7 % (-2)); outinteger(1, (-7) % (-2));
  outreal(1, 7 / 2);
  outstring(1, "\n");
  outinteger(1, 5 ** 0); outreal(1, 2.0 ^ (-2)); outreal(1, (-2.0) ^ 3); outreal(1, 2.5 ^ 0);
  outreal(1, 4 ^ 0.5); outreal(1, 0 ^ 1.5)
end
