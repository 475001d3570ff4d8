begin
  comment Inner products through Jensen's device;
  integer n, rounds;

  real procedure inner(k, n, x, y); value n; integer k, n; real x, y;
  begin
    real s;
    s := 0;
    for k := 1 step 1 until n do s := s + x * y;
    inner := s
  end inner;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a, b[1:n];
    integer k, round;
    for k := 1 step 1 until n do begin a[k] := 1 / k; b[k] := 1 / (k + 1) end;
    for round := 1 step 1 until rounds do a[1] := inner(k, n, a[k], b[k]);
    outreal(1, a[1])
  end
end
