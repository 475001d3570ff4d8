begin
  comment Each round has a vector to work in, which starts at zero. In the second trial it is too
    large for a thread's memory, and the rounds run in order.
    @flags --parallel=0
    @env ALGOL_THREADS=3
    @in 200 3000 6 2000000
    @out 300000 6000000
    @holds ir: procedure i.threads(;
  integer trial, n, m, i;

  real procedure middle(x); value x; real x;
  begin
    array w[0:m]; integer k;
    for k := 1 step 1 until m do w[k] := w[k] + w[k - 1] + x;
    middle := w[m % 2]
  end middle;

  for trial := 1 step 1 until 2 do
  begin
    ininteger(0, n); ininteger(0, m);
    begin
      array y[1:n];
      for i := 1 step 1 until n do y[i] := middle(i);
      outreal(1, y[n])
    end
  end
end
