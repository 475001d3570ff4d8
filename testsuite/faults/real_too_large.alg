begin
  comment @in 9223372036854775808;
  real x;
  inreal(0, x);
  outinteger(1, x); comment @fault 9.22337203685e+18 does not fit in an integer;
end
