begin
  comment The first round faults at its end, while another thread has far to go through the array.
    @flags --parallel=0
    @env ALGOL_THREADS=2
    @levels -O3
    @in 8 4000000
    @holds ir: .threads(;
  integer n, m, i, j, k, sum;
  ininteger(0, n); ininteger(0, m);
  begin
    integer array a[1:m], z[1:n];
    for j := 1 step 1 until m do a[j] := j;
    for i := 1 step 1 until n do
    begin
      sum := 0;
      for k := 1 step 1 until i ^ 3 do for j := 1 step 1 until m do sum := sum * 3 + a[j];
      z[i] := sum % (i - 1); comment @fault division by zero;
    end
  end
end
