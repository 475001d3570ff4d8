begin
  comment
    @out 2.5 3 -1 0 1 2 -3 -2
    @out 1.41421356237 0.5 0.5 3.14159265359 2.30258509299 2.71828182846 0;
  real pi;
  outreal(1, abs(-2.5)); outinteger(1, iabs(-3)); outinteger(1, sign(-0.1)); outinteger(1, sign(0));
  outinteger(1, sign(7)); outinteger(1, entier(2.9)); outinteger(1, entier(-2.1)); outinteger(1, entier(-2));
  outstring(1, "\n");
  pi := 4 * arctan(1);
  outreal(1, sqrt(2)); outreal(1, sin(pi / 6)); outreal(1, cos(pi / 3)); outreal(1, pi);
  outreal(1, ln(10)); outreal(1, exp(1)); outreal(1, exp(-1000))
end
