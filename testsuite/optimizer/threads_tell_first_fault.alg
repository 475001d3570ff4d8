begin
  comment Every round from 600 on faults, and other threads get there first.
    @flags --parallel=0
    @env ALGOL_THREADS=4
    @in 1000
    @holds ir: .threads(;
  integer n, i;
  ininteger(0, n);
  begin
    array x[1:599], z[1:n]; integer array p[1:n];
    for i := 1 step 1 until n do p[i] := i;
    for i := 1 step 1 until n do z[i] := exp(x[p[i]]); comment @fault 600 is not within 1:599;
  end
end
