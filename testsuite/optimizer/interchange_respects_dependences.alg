begin
  comment Both nests walk down columns. The second reads the next row of the column before, so it may
    not be interchanged: its top row counts 1, 2, 3 and so on only in the written order.
    @in 30
    @out 30 29 31 31;
  integer n, i, j;
  ininteger(0, n);
  begin
    array a, b[0:n + 1, 0:n];
    for j := 1 step 1 until n do for i := 1 step 1 until n do a[i, j] := a[i, j - 1] + 1;
    for j := 1 step 1 until n do for i := 1 step 1 until n do b[i, j] := b[i + 1, j - 1] + 1;
    outreal(1, a[1, n]); outreal(1, b[1, n - 1]); outinteger(1, i); outinteger(1, j)
  end
end
