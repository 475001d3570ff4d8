begin
  comment The loop is vectorized with its checks. Round 19 fails at the first check, but round 18
    fails at the second, and is the one that is told.
    @in 40
    @holds ir: sqrt?
    @holds ir: vector(;
  integer n, i;
  ininteger(0, n);
  begin
    array x, y, z[1:n]; integer array p[1:n];
    for i := 1 step 1 until n do begin x[i] := i; p[i] := i end;
    x[19] := -1; p[18] := 77;
    for i := 1 step 1 until n do
    begin
      y[i] := sqrt(x[i]);
      z[i] := ln(x[p[i]]); comment @fault 77 is not within 1:40;
    end
  end
end
