begin
  comment Naive LU factorization, without pivoting, of a matrix that needs none;
  integer n, rounds;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a[1:n, 1:n];
    integer i, j, k, round; real check;
    check := 0;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin
        for j := 1 step 1 until n do a[i, j] := 1 / (i - j + 0.25);
        a[i, i] := 4 + round
      end;
      for k := 1 step 1 until n - 1 do
        for i := k + 1 step 1 until n do
        begin
          a[i, k] := a[i, k] / a[k, k];
          for j := k + 1 step 1 until n do a[i, j] := a[i, j] - a[i, k] * a[k, j]
        end;
      for j := 1 step 1 until n do check := check + abs(a[n, j]) + abs(a[j, n])
    end;
    outreal(1, check)
  end
end
