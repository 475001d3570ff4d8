begin
  comment Each row is quartered and exchanged with a buffer, from the diagonal on. So a row ends with the
    quarters of the one above, also in the columns that do not fill a vector.
    @levels -O0 -O3
    @in 21
    @out 0;
  integer n, i, j, wrong; real t;
  ininteger(0, n);
  begin
    array a[1:n, 1:n], u[1:n];
    for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := 100 * i + j;
    outstring(1, "");
    for i := 1 step 1 until n do
    begin
      for j := i step 1 until n do a[i, j] := (1 / (1 + abs(1)) + (a[i, j] - 1) / 2) / 2;
      for j := i step 1 until n do begin t := a[i, j]; a[i, j] := u[j]; u[j] := t end
    end;
    outstring(1, "");
    for i := 2 step 1 until n do for j := i step 1 until n do
      if a[i, j] != (100 * (i - 1) + j) / 4 then wrong := wrong + 1;
    outinteger(1, wrong)
  end
end
