begin
  comment Gauss elimination with partial pivoting, and back substitution. The work is
    done by one-loop helpers that are given the same array twice;
  integer n, rounds, seed;

  real procedure random;
  begin
    seed := seed * 48271; seed := seed - seed % 2147483647 * 2147483647;
    random := seed / 2147483647
  end random;

  procedure addrow(l, u, i, j, a, b, x);
    value l, u, i, j, x; integer l, u, i, j; real x; array a, b;
    for l := l step 1 until u do a[i, l] := a[i, l] + x * b[j, l];

  procedure swaprows(l, u, i, j, a); value l, u, i, j; integer l, u, i, j; array a;
  begin
    real t;
    for l := l step 1 until u do
    begin t := a[i, l]; a[i, l] := a[j, l]; a[j, l] := t end
  end swaprows;

  real procedure rowdot(l, u, i, a, x); value l, u, i; integer l, u, i; array a, x;
  begin
    real s;
    s := 0;
    for l := l step 1 until u do s := s + a[i, l] * x[l];
    rowdot := s
  end rowdot;

  comment The right-hand side is column n + 1 of a;
  procedure solve(n, a, x); integer n; array a, x;
  begin
    integer i, k, p;
    for k := 1 step 1 until n - 1 do
    begin
      p := k;
      for i := k + 1 step 1 until n do
        if abs(a[i, k]) > abs(a[p, k]) then p := i;
      if p != k then swaprows(k, n + 1, k, p, a);
      for i := k + 1 step 1 until n do
        addrow(k + 1, n + 1, i, k, a, a, -a[i, k] / a[k, k])
    end;
    for i := n step -1 until 1 do
      x[i] := (a[i, n + 1] - rowdot(i + 1, n, i, a, x)) / a[i, i]
  end solve;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array given, a[1:n, 1:n + 1], x[1:n];
    integer i, j, round; real check;
    seed := 1;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n + 1 do given[i, j] := random - 0.5;
    check := 0;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
        for j := 1 step 1 until n + 1 do a[i, j] := given[i, j];
      a[1, n + 1] := round;
      solve(n, a, x);
      for i := 1 step 1 until n do check := check + abs(x[i]) * i
    end;
    outreal(1, check)
  end
end
