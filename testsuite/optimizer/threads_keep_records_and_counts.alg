begin
  comment Greatest values, a least one and a count come from inner loops.
    @flags --parallel=0
    @env ALGOL_THREADS=3
    @in 90
    @out 2025 -3 3561 2026
    @holds ir: procedure i.threads(;
  integer n, i, j, count; real greatest, least, unbeaten, v;
  ininteger(0, n);
  greatest := 0; least := 0; count := 0; unbeaten := 2026;
  for i := 1 step 1 until n do
    for j := 1 step 1 until i do
    begin
      v := j * (n - i);
      if v > greatest then greatest := v;
      if unbeaten < v then unbeaten := v;
      v := abs(i - 40) + abs(j - 7) - 3;
      if least > v then least := v;
      if j * j > i then count := count + 1
    end;
  outreal(1, greatest); outreal(1, least); outinteger(1, count); outreal(1, unbeaten)
end
