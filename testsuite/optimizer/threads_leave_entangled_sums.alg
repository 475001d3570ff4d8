begin
  comment None of these is spread: the sum is read, it is added to in an inner loop or again after
    a jump, it is a greatest value as well, or the place of the greatest value is kept.
    @flags --parallel=0
    @env ALGOL_THREADS=3
    @in 10
    @out 2036 220 165 56 4
    @lacks ir: procedure a.threads(
    @lacks ir: procedure b.threads(
    @lacks ir: procedure c.threads(
    @lacks ir: procedure d.threads(
    @lacks ir: procedure e.threads(;
  integer n, a, b, c, d, e, j, place; real s, v;
  ininteger(0, n);
  s := 0;
  for a := 1 step 1 until n do s := s + (s + a);
  outreal(1, s); s := 0;
  for b := 1 step 1 until n do for j := 1 step 1 until b do s := s + j;
  outreal(1, s); s := 0;
  for c := 1 step 1 until n do
  begin
    j := 0;
    if c > n then goto test;
  again: s := s + c; j := j + 1;
  test: if j < 3 then goto again
  end;
  outreal(1, s); s := 0;
  for d := 1 step 1 until n do
  begin v := d; if v > s then s := v; s := s + v end;
  outreal(1, s); s := 0; place := 0;
  for e := 1 step 1 until n do
  begin v := e * (8 - e); if v > s then begin s := v; place := e end end;
  outinteger(1, place)
end
