begin
  comment Householder QR factorization of the transpose of a, so that the reflections
    act on rows. The helpers are given the same array twice;
  integer n, rounds;

  real procedure rowsdot(l, u, i, j, a, b); value l, u, i, j; integer l, u, i, j; array a, b;
  begin
    integer k; real s;
    s := 0;
    for k := l step 1 until u do s := s + a[i, k] * b[j, k];
    rowsdot := s
  end rowsdot;

  procedure addrow(l, u, i, j, a, b, x);
    value l, u, i, j, x; integer l, u, i, j; real x; array a, b;
    for l := l step 1 until u do a[i, l] := a[i, l] + x * b[j, l];

  procedure factor(n, a, diagonal); value n; integer n; array a, diagonal;
  begin
    integer i, k; real norm, scale;
    for k := 1 step 1 until n do
    begin
      norm := sqrt(rowsdot(k, n, k, k, a, a));
      diagonal[k] := if a[k, k] > 0 then -norm else norm;
      a[k, k] := a[k, k] - diagonal[k];
      scale := 1 / (diagonal[k] * a[k, k]);
      for i := k + 1 step 1 until n do
        addrow(k, n, i, k, a, a, scale * rowsdot(k, n, i, k, a, a))
    end
  end factor;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a[1:n, 1:n], diagonal[1:n];
    integer i, j, round; real check;
    check := 0;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin
        for j := 1 step 1 until n do a[i, j] := 1 / (i - j + 0.25);
        a[i, i] := 4 + round
      end;
      factor(n, a, diagonal);
      for j := 1 step 1 until n do check := check + abs(a[n, j]) + abs(diagonal[j]) / n
    end;
    outreal(1, check)
  end
end
