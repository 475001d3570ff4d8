begin
  comment The outer loop is spread if it has many rounds, and otherwise the inner one is. The sum
    over k is too light at this threshold ever to be spread.
    @flags --parallel=100000
    @env ALGOL_THREADS=3
    @in 2 300000 40 30000
    @out 900000 45000150000 24600000 450015000
    @holds ir: procedure i.threads(
    @holds ir: procedure j.threads(
    @lacks ir: procedure k.threads(;
  integer trial, m, n, i, j, k; real s;
  for trial := 1 step 1 until 2 do
  begin
    ininteger(0, m); ininteger(0, n);
    s := 0;
    for i := 1 step 1 until m do
    begin
      array w[1:n];
      for j := 1 step 1 until n do w[j] := i * j;
      s := s + w[n]
    end;
    outreal(1, s); s := 0;
    for k := 1 step 1 until n do s := s + k;
    outreal(1, s)
  end
end
