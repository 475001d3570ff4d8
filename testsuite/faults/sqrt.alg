begin
  comment @in -4;
  real x;
  inreal(0, x);
  outreal(1, sqrt(x)); comment @fault `sqrt` of the negative number -4;
end
