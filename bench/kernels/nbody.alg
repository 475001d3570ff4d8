begin
  comment Gravitating bodies: all pairs, with a softened force;
  integer n, rounds;

  procedure kick(n, dt, mass, x, y, z, u, v, w);
    value n, dt; integer n; real dt; array mass, x, y, z, u, v, w;
  begin
    integer i, j; real dx, dy, dz, r2, f, ax, ay, az;
    for i := 1 step 1 until n do
    begin
      ax := ay := az := 0;
      for j := 1 step 1 until n do
      begin
        dx := x[j] - x[i]; dy := y[j] - y[i]; dz := z[j] - z[i];
        r2 := dx * dx + dy * dy + dz * dz + 0.01;
        f := mass[j] / (r2 * sqrt(r2));
        ax := ax + f * dx; ay := ay + f * dy; az := az + f * dz
      end;
      u[i] := u[i] + dt * ax; v[i] := v[i] + dt * ay; w[i] := w[i] + dt * az
    end
  end kick;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array mass, x, y, z, u, v, w[1:n];
    integer i, round; real dt, energy;
    dt := 0.001;
    for i := 1 step 1 until n do
    begin
      mass[i] := 1 / (n + i);
      x[i] := sin(i); y[i] := cos(3 * i); z[i] := i / n;
      u[i] := v[i] := w[i] := 0
    end;
    for round := 1 step 1 until rounds do
    begin
      kick(n, dt, mass, x, y, z, u, v, w);
      for i := 1 step 1 until n do
      begin x[i] := x[i] + dt * u[i]; y[i] := y[i] + dt * v[i]; z[i] := z[i] + dt * w[i] end
    end;
    energy := 0;
    for i := 1 step 1 until n do energy := energy + mass[i] * (u[i] ^ 2 + v[i] ^ 2 + w[i] ^ 2);
    outreal(1, energy / 2)
  end
end
