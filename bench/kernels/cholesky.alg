begin
  comment Cholesky factorization in dot-product form. The sums go through Jensen's
    device, and a matrix that is not positive definite leaves through a label;
  integer n, rounds;

  real procedure inner(k, first, last, x, y);
    value first, last; integer k, first, last; real x, y;
  begin
    real s;
    s := 0;
    for k := first step 1 until last do s := s + x * y;
    inner := s
  end inner;

  procedure factor(n, a, indefinite); value n; integer n; array a; label indefinite;
  begin
    integer i, j, k; real t;
    for i := 1 step 1 until n do
      for j := 1 step 1 until i do
      begin
        t := a[i, j] - inner(k, 1, j - 1, a[i, k], a[j, k]);
        if j < i then a[i, j] := t / a[j, j]
        else if t > 0 then a[i, i] := sqrt(t)
        else goto indefinite
      end
  end factor;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a[1:n, 1:n];
    integer i, j, round; real check;
    check := 0;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin
        for j := 1 step 1 until n do a[i, j] := 1 / (1 + iabs(i - j));
        a[i, i] := 1 + round
      end;
      factor(n, a, failed);
      for j := 1 step 1 until n do check := check + a[n, j] + a[j, j] / n
    end;
    outreal(1, check);
    goto done;
  failed:
    outstring(1, "not positive definite");
  done:
  end
end
