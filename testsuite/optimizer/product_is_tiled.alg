begin
  comment A product through a helper, with a row cleared on the way, other lower bounds and a size
    that no tile divides. Element [i, j] is the sum over k of (i + k) * j.
    @in 44
    @out 0
    @holds ir: count j...vector(
    @holds ir: c.element... := c.element... + ;
  integer n;
  procedure addrow(n, i, k, c, b, t); value n, i, k, t; integer n, i, k; array c, b; real t;
  begin integer j; for j := 0 step 1 until n do c[i, j] := c[i, j] + t * b[k, j] end;
  ininteger(0, n);
  begin
    array a, b, c[0:n, 0:n]; integer i, j, k, wrong;
    for i := 0 step 1 until n do for j := 0 step 1 until n do
      begin a[i, j] := i + j; b[i, j] := j; c[i, j] := 9 end;
    for i := 0 step 1 until n do
    begin
      for j := 0 step 1 until n do c[i, j] := 0;
      for k := 0 step 1 until n do addrow(n, i, k, c, b, a[i, k])
    end;
    for i := 0 step 1 until n do for j := 0 step 1 until n do
      if c[i, j] != j * (n + 1) * (i + n / 2) then wrong := wrong + 1;
    outinteger(1, wrong)
  end
end
