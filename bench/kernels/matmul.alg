begin
  comment The matrix product, with the loops ordered to walk along rows;
  integer n, rounds;

  procedure multiply(n, a, b, c); value n; integer n; array a, b, c;
  begin
    integer i, j, k; real t;
    for i := 1 step 1 until n do
    begin
      for j := 1 step 1 until n do c[i, j] := 0;
      for k := 1 step 1 until n do
      begin
        t := a[i, k];
        for j := 1 step 1 until n do c[i, j] := c[i, j] + t * b[k, j]
      end
    end
  end multiply;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a, b, c[1:n, 1:n];
    integer i, j, round; real check;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do
      begin a[i, j] := 1 / (i + 2 * j); b[i, j] := (i + 1) / (i + j) end;
    for round := 1 step 1 until rounds do
    begin
      multiply(n, a, b, c);
      for i := 1 step 1 until n do a[i, i] := a[i, i] + c[i, i] / n
    end;
    check := 0;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do check := check + c[i, j] * (i + 2 * j);
    outreal(1, check)
  end
end
