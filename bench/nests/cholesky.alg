begin
  comment Naive Cholesky factorization in dot-product form, with its loops written out;
  integer n, rounds;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a[1:n, 1:n];
    integer i, j, k, round; real s, check;
    check := 0;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin
        for j := 1 step 1 until n do a[i, j] := 1 / (1 + iabs(i - j));
        a[i, i] := 1 + round
      end;
      for i := 1 step 1 until n do
      begin
        for j := 1 step 1 until i - 1 do
        begin
          s := 0;
          for k := 1 step 1 until j - 1 do s := s + a[i, k] * a[j, k];
          a[i, j] := (a[i, j] - s) / a[j, j]
        end;
        s := 0;
        for k := 1 step 1 until i - 1 do s := s + a[i, k] ^ 2;
        a[i, i] := sqrt(a[i, i] - s)
      end;
      for j := 1 step 1 until n do check := check + a[n, j] + a[j, j] / n
    end;
    outreal(1, check)
  end
end
