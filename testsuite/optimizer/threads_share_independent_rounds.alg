begin
  comment The first nest is threaded, and leaves its variables as its last round does. The running
    sum is not.
    @flags --parallel=0
    @env ALGOL_THREADS=3
    @in 100
    @out 100 101 171700
    @holds ir: procedure i.threads(
    @lacks ir: procedure k.threads(;
  integer n, i, j, k; real last;
  ininteger(0, n);
  begin
    array y[0:n];
    for i := 1 step 1 until n do
      for j := 1 step 1 until 1 do begin last := i; y[i] := i * (i + 1) / 2 end;
    for i := 1 step 1 until n do last := i + 0 * y[i];
    for k := 1 step 1 until n do y[k] := y[k] + y[k - 1];
    outreal(1, last); outinteger(1, i); outreal(1, y[n])
  end
end
