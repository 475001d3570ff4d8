begin
  comment Simpson's rule. The integrand is an expression called by name, so it is evaluated afresh
    for each x (Jensen's device);
  real procedure integral(x, a, b, f); value a, b; real x, a, b, f;
  begin
    integer i, n; real h, sum;
    n := 10000; h := (b - a) / n; sum := 0;
    for i := 0 step 1 until n do
    begin
      x := a + i * h;
      sum := sum + (if i = 0 | i = n then 1 else if i % 2 * 2 = i then 2 else 4) * f
    end;
    integral := sum * h / 3
  end;

  real t;
  outstring(1, "pi       = "); outreal(1, integral(t, 0, 1, 4 / (1 + t * t)));
  outstring(1, "\nln 2     = "); outreal(1, integral(t, 1, 2, 1 / t));
  outstring(1, "\nsqrt(pi) = "); outreal(1, integral(t, -8, 8, exp(-t * t)));
  outstring(1, "\n")
end
