begin
  comment @in 710;
  real x;
  inreal(0, x);
  outreal(1, exp(x)); comment @fault `exp` of 710 is too large;
end
