begin
  comment Division by zero is no fault, and a NaN is unordered
    @in 0
    @out inf -inf nan 0 1 0 0;
  real zero, nan;
  procedure show(b); value b; Boolean b; outinteger(1, if b then 1 else 0);
  inreal(0, zero); nan := zero / zero;
  outreal(1, 1 / zero); outreal(1, -1 / zero); outreal(1, nan);
  show(nan = nan); show(nan != nan); show(nan < 1); show(nan >= 1)
end
