begin
  comment The inner ranges grow with the steps, by a variable and by the bounds of an array, so
    their tests stay inside.
    @flags --parallel=100
    @env ALGOL_THREADS=3
    @in 3
    @out 3330 4440
    @holds ir: procedure i.threads(
    @lacks ir: >= 100.0)) | (;
  integer steps, time, n, i; real total;
  ininteger(0, steps);
  begin
    array x, y[0:2000];
    n := 1; total := 0;
    for time := 1 step 1 until steps do
    begin
      n := 10 * n;
      for i := 1 step 1 until n do x[i] := i;
      for i := 2 * n step -1 until 0 do y[i] := i;
      total := total + x[n] + y[2 * n]
    end;
    outreal(1, total);
    n := 1; total := 0;
    for time := 1 step 1 until steps do
    begin
      n := 10 * n;
      begin
        array u[1:n], v[0:3 * n];
        for i := 1 step 1 until n do u[i] := i;
        for i := 3 * n step -1 until 0 do v[i] := i;
        total := total + u[n] + v[3 * n]
      end
    end;
    outreal(1, total)
  end
end
