begin
  comment The methods of Runge-Kutta-Nystroem and Adams-Bashforth, and relaxation for Laplace's equation.
    @with check.alg
    @out nystroem slope adams laplace;
  comment Solves y'' = f(x, y);
  procedure nystroem(f, x, y, v, h, steps); value h, steps; real procedure f; real x, y, v, h; integer steps;
  begin
    integer n; real k1, k2, k3;
    for n := 1 step 1 until steps do
    begin
      k1 := f(x, y);
      k2 := f(x + h / 2, y + h * v / 2 + h * h * k1 / 8);
      k3 := f(x + h, y + h * v + h * h * k2 / 2);
      y := y + h * v + h * h * (k1 + 2 * k2) / 6;
      v := v + h * (k1 + 4 * k2 + k3) / 6;
      x := x + h
    end
  end;
  real procedure spring(x, y); value x, y; real x, y; spring := -y;

  real x, y, v, change; integer i, j;
  array slope[0:3], u[0:10, 0:10];

  v := 1;
  nystroem(spring, x, y, v, 0.01, 100);
  check("nystroem", y, 0.8414709848078965, #-9); check("slope", v, 0.5403023058681398, #-9);

  comment y' = -2xy, from four exact values;
  for i := 0 step 1 until 3 do begin x := i / 1000; y := exp(-x * x); slope[3 - i] := -2 * x * y end;
  for i := 4 step 1 until 1000 do
  begin
    y := y + (55 * slope[0] - 59 * slope[1] + 37 * slope[2] - 9 * slope[3]) / 24000;
    for j := 3, 2, 1 do slope[j] := slope[j - 1];
    slope[0] := -2 * i / 1000 * y
  end;
  check("adams", y, 0.36787944117144233, #-10);

  comment The five-point formula is exact for the difference of two squares;
  for i := 0 step 1 until 10 do
    for j := 0, 10 do begin u[i, j] := i * i - j * j; u[j, i] := j * j - i * i end;
  for change := 1, change while change > #-13 do
  begin
    change := 0;
    for i := 1 step 1 until 9 do
      for j := 1 step 1 until 9 do
      begin
        v := (u[i - 1, j] + u[i + 1, j] + u[i, j - 1] + u[i, j + 1]) / 4 - u[i, j];
        u[i, j] := u[i, j] + 1.5 * v;
        if abs(v) > change then change := abs(v)
      end
  end;
  check("laplace", u[7, 2], 45, #-11)
end
