begin
  comment A double integral over a triangle by Simpson's rule. The integrand is passed
    through Jensen's device, and the outer integrand is itself an integral;
  integer n; real x, y;

  real procedure integral(x, a, b, n, f); value a, b, n; real x, a, b, f; integer n;
  begin
    integer i; real h, s;
    h := (b - a) / n;
    x := a; s := f / 2;
    for i := 1 step 1 until n do
    begin
      x := a + (i - 0.5) * h; s := s + 2 * f;
      x := a + i * h; s := s + f
    end;
    integral := (s - f / 2) * h / 3
  end integral;

  ininteger(0, n);
  outreal(1, integral(x, 0, 2, n, integral(y, 0, x, n, (x + y) / sqrt(1 + x ^ 2 + y ^ 2))))
end
