comment A small library for C, Fortran and Python to call;

comment Solves a x = b by Gauss's elimination with partial pivoting. Leaves x in b;
procedure solve(n, a, b, determinant); value n, a; integer n; array a, b; real determinant;
begin
  integer i, j, k, pivot;
  real factor;
  procedure swap(x, y); real x, y;
  begin real t; t := x; x := y; y := t end;

  determinant := 1;
  for k := 1 step 1 until n do
  begin
    pivot := k;
    for i := k + 1 step 1 until n do if abs(a[i, k]) > abs(a[pivot, k]) then pivot := i;
    if a[pivot, k] = 0 then fault("the matrix is singular at column", k);
    if pivot != k then
    begin
      for j := k step 1 until n do swap(a[k, j], a[pivot, j]);
      swap(b[k], b[pivot]);
      determinant := -determinant
    end;
    determinant := determinant * a[k, k];
    for i := k + 1 step 1 until n do
    begin
      factor := a[i, k] / a[k, k];
      for j := k step 1 until n do a[i, j] := a[i, j] - factor * a[k, j];
      b[i] := b[i] - factor * b[k]
    end
  end;
  for i := n step -1 until 1 do
  begin
    for j := i + 1 step 1 until n do b[i] := b[i] - a[i, j] * b[j];
    b[i] := b[i] / a[i, i]
  end
end;

comment A zero of f between a and b, by bisection;
real procedure zero(f, a, b); value a, b; real procedure f; real a, b;
begin
  real middle;
  if sign(f(a)) = sign(f(b)) then fault("no change of sign up to", b);
  for middle := (a + b) / 2 while middle != a & middle != b do
    if sign(f(middle)) = sign(f(a)) then a := middle else b := middle;
  zero := a
end;

comment Advances y[0:n-1] from time 0 by the midpoint rule. slope(t, y, dy) gives the derivatives;
procedure advance(slope, n, y, h, steps); value n, h, steps; procedure slope; integer n, steps; array y; real h;
begin
  array dy, half[0:n - 1];
  integer i, k;
  for k := 0 step 1 until steps - 1 do
  begin
    slope(k * h, y, dy);
    for i := 0 step 1 until n - 1 do half[i] := y[i] + h / 2 * dy[i];
    slope((k + 0.5) * h, half, dy);
    for i := 0 step 1 until n - 1 do y[i] := y[i] + h * dy[i]
  end
end;
