begin
  comment The rows are walked once for each pair of them, but the columns in each of the sweeps that
    the jump repeats. Each sweep exchanges every column with the next, and n of them restore all.
    @in 20
    @out 102 2000
    @holds ir: transposed real a[;
  integer n, i, j, k, sweeps; real t;
  ininteger(0, n);
  begin
    array a[1:n, 1:n];
    for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := 100 * i + j;
    for k := 1 step 1 until n do
      for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := a[i, j] + sweeps;
  sweep:
    if a[1, 1] < 0 then goto done;
    for j := 1 step 1 until n - 1 do
    begin
      k := entier(sqrt(j * j)) + 1;
      for i := 1 step 1 until n do begin t := a[i, j]; a[i, j] := a[i, k]; a[i, k] := t end
    end;
    sweeps := sweeps + 1;
    if sweeps = 3 then goto sweep;
    if sweeps < n then goto sweep;
  done:
    outreal(1, a[1, 2]); outreal(1, a[n, n] - n)
  end
end
