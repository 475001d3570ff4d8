begin
  comment Round 3 faults after its iteration. That of round 5 would never end, and is never reached.
    @in 20
    @holds ir: count i := 1 step 1 until n vector(;
  integer n, i; real x, s;
  ininteger(0, n);
  for i := 1 step 1 until n do
  begin
    x := 10;
  again:
    x := x - (5 - i);
    if x > 0 then goto again;
    s := s + sqrt(2.5 - i + x * 0); comment @fault -0.5;
  end;
  outreal(1, s)
end
