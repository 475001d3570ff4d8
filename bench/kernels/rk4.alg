begin
  comment The classical Runge-Kutta method on a driven chain of damped, hardening springs.
    The equations are a procedure parameter, and each step declares its work arrays;
  integer m, count;

  procedure rk4(f, n, t, h, y); value n; procedure f; integer n; real t, h; array y;
  begin
    array k1, k2, k3, k4, z[1:n];
    integer i;
    f(t, y, k1);
    for i := 1 step 1 until n do z[i] := y[i] + h / 2 * k1[i];
    f(t + h / 2, z, k2);
    for i := 1 step 1 until n do z[i] := y[i] + h / 2 * k2[i];
    f(t + h / 2, z, k3);
    for i := 1 step 1 until n do z[i] := y[i] + h * k3[i];
    f(t + h, z, k4);
    for i := 1 step 1 until n do y[i] := y[i] + h / 6 * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i]);
    t := t + h
  end rk4;

  comment The m positions come first, then the m velocities;
  procedure chain(t, y, dy); real t; array y, dy;
  begin
    integer i;
    for i := 1 step 1 until m do dy[i] := y[m + i];
    dy[m + 1] := y[2] - 2 * y[1] + t / (1 + t);
    for i := 2 step 1 until m - 1 do
      dy[m + i] := y[i - 1] - 2 * y[i] + y[i + 1] - y[i] ^ 3 - 0.01 * y[m + i];
    dy[2 * m] := y[m - 1] - 2 * y[m]
  end chain;

  ininteger(0, m); ininteger(0, count);
  begin
    array y[1:2 * m];
    integer i; real t, h, check;
    for i := 1 step 1 until m do begin y[i] := 0.1 / i; y[m + i] := 0 end;
    t := 0; h := 0.0001;
    for i := 1 step 1 until count do rk4(chain, 2 * m, t, h, y);
    check := 0;
    for i := 1 step 1 until 2 * m do check := check + i * y[i] ^ 2;
    outreal(1, check)
  end
end
