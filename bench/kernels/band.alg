begin
  comment Elimination in a diagonally dominant band matrix with m diagonals on each side.
    The element of row i and column j is a[i, j - i];
  integer n, m, rounds;

  procedure solve(n, m, a, b); value n, m; integer n, m; array a, b;
  begin
    integer i, j, k, width; real t;
    for k := 1 step 1 until n - 1 do
    begin
      width := if n - k < m then n - k else m;
      for i := 1 step 1 until width do
      begin
        t := a[k + i, -i] / a[k, 0];
        for j := 1 step 1 until width do a[k + i, j - i] := a[k + i, j - i] - t * a[k, j];
        b[k + i] := b[k + i] - t * b[k]
      end
    end;
    for k := n step -1 until 1 do
    begin
      width := if n - k < m then n - k else m;
      t := 0;
      for j := 1 step 1 until width do t := t + a[k, j] * b[k + j];
      b[k] := (b[k] - t) / a[k, 0]
    end
  end solve;

  ininteger(0, n); ininteger(0, m); ininteger(0, rounds);
  begin
    array a[1:n, -m:m], b[1:n];
    integer i, j, round; real check;
    check := 0;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin
        for j := -m step 1 until m do a[i, j] := 0.25 * j - m;
        a[i, 0] := 2 * m * m + round; b[i] := i
      end;
      solve(n, m, a, b);
      for i := 1 step 1 until n do check := check + b[i]
    end;
    outreal(1, check)
  end
end
