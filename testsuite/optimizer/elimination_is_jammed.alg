begin
  comment Four steps of elimination share one sweep. The matrix min(i, j) is the product of two
    triangles of ones, so every element ends as 1.
    @in 27
    @out 729
    @holds ir: count k := 1 step 4 until;
  integer n, i, j, k, ones;
  ininteger(0, n);
  begin
    array a[1:n, 1:n];
    for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := if i < j then i else j;
    for k := 1 step 1 until n - 1 do
      for i := k + 1 step 1 until n do
      begin
        a[i, k] := a[i, k] / a[k, k];
        for j := k + 1 step 1 until n do a[i, j] := a[i, j] - a[i, k] * a[k, j]
      end;
    for i := 1 step 1 until n do for j := 1 step 1 until n do if a[i, j] = 1 then ones := ones + 1;
    outinteger(1, ones)
  end
end
