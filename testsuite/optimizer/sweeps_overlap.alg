begin
  comment The second sweep needs two rows ahead, and has fewer rows. With a[i, j] = i * i, the
    differences b are 2i + 1, and those of b over two rows are 4. The last two rows of a stay.
    @in 12
    @out 4 4 121 25 13 11
    @holds ir: count sweep;
  integer n, i, j, k;
  ininteger(0, n);
  begin
    array a, b[1:n + 1, 1:n];
    for i := 1 step 1 until n + 1 do for j := 1 step 1 until n do a[i, j] := i * i;
    for i := 1 step 1 until n do for j := 1 step 1 until n do b[i, j] := a[i + 1, j] - a[i, j];
    for k := 1 step 1 until n - 2 do for j := 1 step 1 until n do a[k, j] := b[k + 2, j] - b[k, j];
    outreal(1, a[1, 1]); outreal(1, a[n - 2, n]); outreal(1, a[n - 1, 1]); outreal(1, b[n, n]);
    outinteger(1, i); outinteger(1, k)
  end
end
