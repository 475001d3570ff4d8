begin
  comment Adaptive Simpson quadrature of a family of peaks: a recursive procedure,
    with the integrand as a procedure parameter;
  integer n, k; real centre, total;

  real procedure integral(f, a, b, tolerance);
    value a, b, tolerance; real procedure f; real a, b, tolerance;
  begin
    real procedure refine(a, b, fa, fm, fb);
      value a, b, fa, fm, fb; real a, b, fa, fm, fb;
    begin
      real m, fl, fr, coarse, fine;
      m := (a + b) / 2;
      fl := f((a + m) / 2); fr := f((m + b) / 2);
      coarse := (fa + 4 * fm + fb) * (b - a) / 6;
      fine := (fa + 4 * (fl + fr) + 2 * fm + fb) * (b - a) / 12;
      refine := if abs(fine - coarse) < tolerance then fine + (fine - coarse) / 15
        else refine(a, m, fa, fl, fm) + refine(m, b, fm, fr, fb)
    end refine;

    integral := refine(a, b, f(a), f((a + b) / 2), f(b))
  end integral;

  real procedure peak(x); real x;
    peak := sqrt(x) / (0.001 + (x - centre) ^ 2);

  ininteger(0, n);
  total := 0;
  for k := 1 step 1 until n do
  begin
    centre := k / n;
    total := total + integral(peak, 0, 1, 1#-12)
  end;
  outreal(1, total / n)
end
