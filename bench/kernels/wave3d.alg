begin
  comment Leapfrog time steps of the wave equation in a cube: a seven-point stencil;
  integer n, rounds;

  comment On entry v is one step behind u, and on exit one step ahead;
  procedure advance(n, u, v); value n; integer n; array u, v;
  begin
    integer i, j, k;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do
        for k := 1 step 1 until n do
          v[i, j, k] := 0.5 * u[i, j, k] - v[i, j, k]
            + 0.25 * (u[i, j, k - 1] + u[i, j, k + 1] + u[i, j - 1, k] + u[i, j + 1, k]
                      + u[i - 1, j, k] + u[i + 1, j, k])
  end advance;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array u, v[0:n + 1, 0:n + 1, 0:n + 1];
    integer i, j, k, round; real check;
    for i := 0 step 1 until n + 1 do
      for j := 0 step 1 until n + 1 do
        for k := 0 step 1 until n + 1 do
          u[i, j, k] := v[i, j, k] := (i + 1) / (i + 2 * j + 3 * k + 1);
    for round := 1 step 1 until rounds do
    begin advance(n, u, v); advance(n, v, u) end;
    check := 0;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do
        for k := 1 step 1 until n do check := check + u[i, j, k] ^ 2;
    outreal(1, check)
  end
end
