begin
  comment Round 40 iterates for longer than a group waits, and no round is lost or counted twice:
    63 rounds of 2 steps and one of 3000000, and the roots of the squares add up to 64 * 65 / 2.
    @in 64
    @out 3000126 2080
    @holds ir: count i := 1 step 1 until n vector(;
  integer n, i, k, steps; real x, s;
  ininteger(0, n);
  for i := 1 step 1 until n do
  begin
    x := if i = 40 then 3000000 else 2; k := 0;
  again:
    x := x - 1; k := k + 1;
    if x > 0 then goto again;
    steps := steps + k; s := s + sqrt(x + i * i)
  end;
  outinteger(1, steps); outreal(1, s)
end
