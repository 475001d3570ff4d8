begin
  integer spare, extra; comment @warning E0404;
  integer i, unset, filled; real array a[1:3, -1:1], table[1:2];
  real procedure silent(x); value x; real x; x := 1; comment @warning E0402;
  real procedure times(n, x); value n; integer n; real x; comment @warning E0405;
  begin
    integer k; real s;
    for k := 1 step 1 until n do s := s + x;
    times := s
  end;
  real procedure sum(k, n, term); value n; integer k, n; real term;
  begin
    real s;
    for k := 1 step 1 until n do s := s + term;
    sum := s
  end;
  comment @in 5
    @out 0 0 0 6 6;
  ininteger(0, filled);
  outinteger(1, unset); comment @warning E0401;
  outreal(1, table[1]); comment @warning E0401;
  if filled = 0 then a[3, -2] := 1; comment @warning E0403;
  a[3, -1] := 0;
  outreal(1, silent(a[1, 1]));
  outreal(1, times(2, sqrt(9))); outreal(1, sum(i, 3, abs(i)))
end
