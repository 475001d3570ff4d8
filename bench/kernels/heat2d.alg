begin
  comment Explicit time steps of the heat equation on a square: a five-point stencil;
  integer n, rounds;

  procedure advance(n, u, v); value n; integer n; array u, v;
  begin
    integer i, j;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do
        v[i, j] := 0.2 * (u[i, j] + u[i, j - 1] + u[i, j + 1] + u[i - 1, j] + u[i + 1, j])
  end advance;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array u, v[0:n + 1, 0:n + 1];
    integer i, j, round; real check;
    for i := 0 step 1 until n + 1 do
      for j := 0 step 1 until n + 1 do u[i, j] := v[i, j] := (i + 1) / (i + 2 * j + 1);
    for round := 1 step 1 until rounds do
    begin advance(n, u, v); advance(n, v, u) end;
    check := 0;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do check := check + u[i, j] ^ 2;
    outreal(1, check)
  end
end
