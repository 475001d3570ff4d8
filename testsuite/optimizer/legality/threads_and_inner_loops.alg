begin
  comment The inner loop of jumps runs once although it starts beyond its limit, so each row needs the last.
    In the second nest, the size of an array is not known before the loop.
    @with data.alg
    @in 40
    @flags --parallel=0 --checks=none
    @lacks ir: procedure i.threads(
    @agrees;
  integer n; integer i, j;
  ininteger(0, n); next;
  for i := 1 step 1 until n do
  begin
    j := i;
  again: x[j] := x[j - 1] + 1; j := j + 1;
    if j <= 0 then goto again
  end;
  next;
  for i := 1 step 1 until n do begin array w[1:i]; w[i] := x[i]; y[i] := w[i] + w[1] end;
  next
end
