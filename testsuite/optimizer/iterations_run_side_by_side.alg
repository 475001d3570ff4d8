begin
  comment Halving i until it is below 1 takes as many steps as i has bits: 580 for 1 to 100.
    The iteration is written with a jump out, with a jump back, and with a while element.
    @in 100
    @out 580 580 580
    @holds ir: count i := 1 step 1 until n vector(
    @holds ir: count j := 1 step 1 until n vector(
    @holds ir: count l := 1 step 1 until n vector(;
  integer n, i, j, l, k, bits; real x;
  integer procedure length(x); value x; real x;
  begin
    for k := 1 step 1 until 50 do begin x := x * 0.5; if x < 1 then goto small end;
  small:
    length := k
  end;
  ininteger(0, n);
  for i := 1 step 1 until n do bits := bits + length(i);
  outinteger(1, bits); bits := 0;
  for j := 1 step 1 until n do
  begin
    x := j; k := 0;
  halve:
    x := x * 0.5; k := k + 1;
    if x >= 1 then goto halve;
    bits := bits + k
  end;
  outinteger(1, bits); bits := 0;
  for l := 1 step 1 until n do
  begin
    k := 1;
    for x := l, x * 0.5 while x >= 1 do k := k + 1;
    bits := bits + k - 1
  end;
  outinteger(1, bits)
end
