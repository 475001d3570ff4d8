begin
  comment The power method: products of a matrix and a vector, each sum through
    Jensen's device, with global loop counters;
  integer n, rounds, i, j, round;

  real procedure sum(k, first, last, term); integer k, first, last; real term;
  begin
    real s;
    s := 0;
    for k := first step 1 until last do s := s + term;
    sum := s
  end sum;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a[1:n, 1:n], x, y[1:n];
    real norm;
    for i := 1 step 1 until n do
    begin
      x[i] := 1;
      for j := 1 step 1 until n do a[i, j] := 1 / (i + 2 * j)
    end;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do y[i] := sum(j, 1, n, a[i, j] * x[j]);
      norm := sqrt(sum(i, 1, n, y[i] ^ 2));
      for i := 1 step 1 until n do x[i] := y[i] / norm
    end;
    outreal(1, norm); outreal(1, sum(i, 1, n, x[i]))
  end
end
