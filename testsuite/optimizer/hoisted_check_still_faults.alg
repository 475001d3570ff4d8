begin
  comment Only the last corner of the nest is out of range.
    @in 40;
  integer n, i, j;
  ininteger(0, n);
  begin
    array a[1:n, 1:2 * n - 1];
    for i := 1 step 1 until n do
      for j := 1 step 1 until i do
        a[i, i + j] := i / j; comment @fault 80 is not within 1:79;
  end
end
