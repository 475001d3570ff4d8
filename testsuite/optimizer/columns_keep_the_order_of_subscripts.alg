begin
  comment The matrix is stored by columns. `next` gives 1 and then 2, so the element is a[1, 2] = 12.
    @in 30
    @out 12
    @holds ir: a[j;
  integer n, calls, i, j;
  integer procedure next; begin calls := calls + 1; next := if n < 0 then next else calls end;
  ininteger(0, n);
  begin
    array a[0:n, 0:n];
    for j := 0 step 1 until n do
      for i := 1 step 1 until n do
      begin
        a[i, j] := if i = 1 then 10 + j else a[i - 1, j] + 10;
        if a[i, j] > 1000 then goto done
      end;
  done:
    outreal(1, a[next, next])
  end
end
