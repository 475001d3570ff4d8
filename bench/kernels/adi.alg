begin
  comment Implicit diffusion in alternating directions: tridiagonal recurrences along
    the rows and then across them, in the manner of the Livermore kernels;
  integer n, rounds;

  procedure advance(n, r, pivot, u); value n, r; integer n; real r; array pivot, u;
  begin
    integer i, j;
    for i := 1 step 1 until n do
    begin
      for j := 1 step 1 until n do u[i, j] := (u[i, j] + r * u[i, j - 1]) * pivot[j];
      for j := n step -1 until 1 do u[i, j] := u[i, j] + r * pivot[j] * u[i, j + 1]
    end;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do u[i, j] := (u[i, j] + r * u[i - 1, j]) * pivot[i];
    for i := n step -1 until 1 do
      for j := 1 step 1 until n do u[i, j] := u[i, j] + r * pivot[i] * u[i + 1, j]
  end advance;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array u[0:n + 1, 0:n + 1], pivot[0:n];
    integer i, j, round; real r, check;
    r := 2; pivot[0] := 0;
    for i := 1 step 1 until n do pivot[i] := 1 / (1 + 2 * r - r * r * pivot[i - 1]);
    for i := 0 step 1 until n + 1 do
      for j := 0 step 1 until n + 1 do u[i, j] := (i + 1) / (i + 2 * j + 1);
    for round := 1 step 1 until rounds do advance(n, r, pivot, u);
    check := 0;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do check := check + u[i, j] ^ 2;
    outreal(1, check)
  end
end
