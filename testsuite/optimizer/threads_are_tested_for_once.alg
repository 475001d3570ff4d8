begin
  comment The steps change neither inner range, so one test before them asks about both. They run
    with little work, then with much in one loop, and are left by a jump.
    @flags --parallel=100
    @env ALGOL_THREADS=3
    @in 5 4 1000 4
    @out 4 30 18 4 6000 18
    @holds ir: >= 100.0)) | (...>= 100.0));
  integer trial, n, m, i, time;
  for trial := 1 step 1 until 2 do
  begin
    ininteger(0, n); ininteger(0, m);
    begin
      array x[1:n], y[0:2 * m];
      for time := 1 step 1 until 9 do
      begin
        if x[1] > 5 then goto done;
        for i := 1 step 1 until n do x[i] := x[i] + time * i;
        for i := 2 * m step -1 until 0 do y[i] := y[i] + x[1] * time - time * time + 2
      end;
    done:
      outinteger(1, time); outreal(1, x[n]); outreal(1, y[m] + 1)
    end
  end
end
