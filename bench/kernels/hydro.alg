begin
  comment Lagrangian gas dynamics in a shock tube, with artificial viscosity:
    short vector loops in the manner of the Livermore kernels;
  integer n, rounds;

  procedure advance(n, dt, x, u, e, p); value n, dt; integer n; real dt; array x, u, e, p;
  begin
    integer k; real du, density;
    for k := 1 step 1 until n do
    begin
      du := u[k] - u[k - 1];
      density := 1 / (x[k] - x[k - 1]);
      e[k] := e[k] - dt * p[k] * du;
      p[k] := density * (0.4 * e[k] + (if du < 0 then 2 * du * du else 0) - 0.2 * du)
    end;
    for k := 1 step 1 until n - 1 do u[k] := u[k] + dt * (p[k] - p[k + 1]);
    for k := 1 step 1 until n - 1 do x[k] := x[k] + dt * u[k]
  end advance;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array x, u[0:n], e, p[1:n];
    integer k, round; real check;
    for k := 0 step 1 until n do begin x[k] := k; u[k] := 0 end;
    for k := 1 step 1 until n do
    begin e[k] := (if 2 * k < n then 3 else 1) + k / n; p[k] := 0 end;
    for round := 1 step 1 until rounds do advance(n, 0.01, x, u, e, p);
    check := 0;
    for k := 1 step 1 until n do check := check + u[k] ^ 2 + p[k] * k / n;
    outreal(1, check)
  end
end
