begin
  comment The power method from the left: products of a vector and a matrix, as sums of rows;
  integer n, rounds;

  procedure multiply(n, x, a, y); value n; integer n; array x, a, y;
  begin
    integer i, j;
    for j := 1 step 1 until n do y[j] := 0;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do y[j] := y[j] + x[i] * a[i, j]
  end multiply;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a[1:n, 1:n], x, y[1:n];
    integer i, j, round; real norm, check;
    for i := 1 step 1 until n do
    begin
      x[i] := 1;
      for j := 1 step 1 until n do a[i, j] := 1 / (i + 2 * j)
    end;
    for round := 1 step 1 until rounds do
    begin
      multiply(n, x, a, y);
      norm := 0;
      for i := 1 step 1 until n do norm := norm + y[i] ^ 2;
      norm := sqrt(norm);
      for i := 1 step 1 until n do x[i] := y[i] / norm
    end;
    check := 0;
    for i := 1 step 1 until n do check := check + x[i];
    outreal(1, norm); outreal(1, check)
  end
end
