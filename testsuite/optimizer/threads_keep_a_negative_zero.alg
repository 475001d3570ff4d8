begin
  comment No round adds to either sum, so both keep their signs.
    @flags --parallel=0
    @env ALGOL_THREADS=2
    @in 50
    @out -0 -0
    @holds ir: procedure i.threads(;
  integer n, i; real added, taken;
  ininteger(0, n);
  added := taken := -(0.0 * n);
  for i := 1 step 1 until n do
    if sin(i) > 2 then begin added := added + i; taken := taken - i end;
  outreal(1, added); outreal(1, taken)
end
