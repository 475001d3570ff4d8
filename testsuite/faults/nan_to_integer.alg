begin
  comment @in 0;
  real x;
  inreal(0, x);
  outinteger(1, x / x); comment @fault nan does not fit in an integer;
end
