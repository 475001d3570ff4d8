begin
  comment @in 0;
  real x;
  inreal(0, x);
  outreal(1, x ^ (-2)); comment @fault 0 ↑ (-2) is undefined;
end
