begin
  comment @in 1e400;
  real x;
  inreal(0, x); comment @fault `1e400` is too large for a real;
end
