begin
  comment @in -8;
  real x;
  inreal(0, x);
  outreal(1, x ^ 0.5); comment @fault (-8) ↑ 0.5 is undefined;
end
