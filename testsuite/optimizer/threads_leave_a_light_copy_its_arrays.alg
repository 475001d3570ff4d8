begin
  comment The first trial runs the copy without threads, which has a `w` of its own. It shares `seen`
    with a procedure, and `kept` with the second trial.
    @flags --parallel=100
    @env ALGOL_THREADS=3
    @in 4 1000
    @out 24 36 6024 36
    @holds ir: real w'2[1:n], real seen[1:3], own real kept[1:time];
  integer trial, n, time, i;
  for trial := 1 step 1 until 2 do
  begin
    real s;
    ininteger(0, n);
    s := 0;
    for time := 1 step 1 until 3 do
    begin
      array w[1:n], seen[1:3]; own array kept[1:time];
      real procedure total(k); value k; integer k;
        total := if k = 0 then 0 else seen[k] + total(k - 1) + total(k - 1) * 0;
      for i := 1 step 1 until n do w[i] := i * time;
      for i := 1 step 1 until 3 do seen[i] := i * time;
      kept[1] := kept[1] + w[n];
      s := s + total(3);
      if time = 3 then begin outreal(1, kept[1]); outreal(1, s) end
    end
  end
end
