begin
  comment The terms fault from the second strip on.
    @flags --parallel=0
    @env ALGOL_THREADS=4
    @in 9000
    @holds ir: .threads(;
  integer n, i; real s;
  ininteger(0, n);
  s := 0;
  for i := 1 step 1 until n do s := s + ln(5000.5 - i); comment @fault -0.5;
  outreal(1, s)
end
