begin
  comment @in -1e19;
  real x;
  inreal(0, x);
  outinteger(1, entier(x)); comment @fault -1e+19 does not fit in an integer;
end
