begin
  comment Interpolation by Neville, Hermite and Newton, and Romberg's quadrature.
    @with check.alg
    @out neville hermite newton romberg;
  real procedure neville(n, x, y, at); value n, y, at; integer n; array x, y; real at;
  begin
    integer width, i;
    for width := 1 step 1 until n do
      for i := 0 step 1 until n - width do
        y[i] := ((at - x[i]) * y[i + 1] - (at - x[i + width]) * y[i]) / (x[i + width] - x[i]);
    neville := y[0]
  end;

  comment Divided differences on the doubled nodes 0, 0, 1, 1, ... n, n;
  real procedure hermite(n, f, slope, at); value n, at; integer n; real procedure f, slope; real at;
  begin
    integer order, i; real p; array d[0:2 * n + 1];
    for i := 0 step 1 until 2 * n + 1 do d[i] := f(i % 2);
    for order := 1 step 1 until 2 * n + 1 do
      for i := 2 * n + 1 step -1 until order do
        d[i] := if i % 2 = (i - order) % 2 then slope(i % 2) else (d[i] - d[i - 1]) / (i % 2 - (i - order) % 2);
    for i := 2 * n + 1 step -1 until 0 do p := p * (at - i % 2) + d[i];
    hermite := p
  end;

  real procedure forward(n, y, steps); value n, y, steps; integer n; array y; real steps;
  begin
    integer order, i; real binomial, sum;
    binomial := 1;
    for order := 0 step 1 until n do
    begin
      sum := sum + binomial * y[0];
      binomial := binomial * (steps - order) / (order + 1);
      for i := 0 step 1 until n - order - 1 do y[i] := y[i + 1] - y[i]
    end;
    forward := sum
  end;

  real procedure romberg(t, a, b, integrand); value a, b; real t, a, b, integrand;
  begin
    array h2, trapezium[0:6]; integer level, k;
    for level := 0 step 1 until 6 do
    begin
      h2[level] := 0.25 ^ level;
      for k := 0 step 1 until 2 ^ level do
      begin
        t := a + (b - a) * k / 2 ^ level;
        trapezium[level] := trapezium[level] + integrand / (if k = 0 | k = 2 ^ level then 2 else 1)
      end;
      trapezium[level] := trapezium[level] * (b - a) / 2 ^ level
    end;
    romberg := neville(6, h2, trapezium, 0)
  end;

  real procedure quintic(x); value x; real x; quintic := x ^ 5 - x;
  real procedure derivative(x); value x; real x; derivative := 5 * x ^ 4 - 1;
  array x, y[0:8]; integer i; real t;

  for i := 0 step 1 until 8 do begin x[i] := i / 8; y[i] := exp(x[i]) end;
  check("neville", neville(8, x, y, 0.45), 1.568312185490169, #-11);
  check("hermite", hermite(2, quintic, derivative, 1.5), 6.09375, #-14);
  check("newton", forward(8, y, 3.6), 1.568312185490169, #-11);
  check("romberg", romberg(t, 0, 1, 4 / (1 + t * t)), 3.141592653589793, #-12)
end
