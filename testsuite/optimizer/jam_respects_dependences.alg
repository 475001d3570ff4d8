begin
  comment A row needs the element above and to its right, so rows cannot share their loop.
    Element [i, 1] of the first array counts the rows. Pascal's triangle can be jammed.
    @in 20
    @out 20 184756;
  integer n, i, j;
  ininteger(0, n);
  begin
    array a, p[0:n, 0:n + 1];
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do a[i, j] := a[i - 1, j + 1] + 0 * a[i, j - 1] + 1;
    for i := 0 step 1 until n do p[i, 0] := p[0, i] := 1;
    for i := 1 step 1 until n do for j := 1 step 1 until n do p[i, j] := p[i - 1, j] + p[i, j - 1];
    outreal(1, a[n, 1]); outreal(1, p[10, 10])
  end
end
