begin
  comment @in 0;
  real x;
  inreal(0, x);
  outreal(1, ln(x)); comment @fault `ln` of 0,;
end
