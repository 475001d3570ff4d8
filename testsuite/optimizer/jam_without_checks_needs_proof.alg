begin
  comment Without checks, rows are still added up side by side ahead of a jump, where they are proven
    to exist. In the second nest only the jump keeps the subscript from going far astray.
    @flags --checks=none
    @in 24
    @out 144 0 144
    @holds ir: step 8 until
    @lacks ir: ?[;
  integer n;
  ininteger(0, n);
  begin
    array a[1:n, 0:n], y[1:n]; integer array row[1:n]; integer i, j; real s;
    for i := 1 step 1 until n do
    begin
      row[i] := if i <= 7 then i else 1000000000000;
      for j := 1 step 1 until n do a[i, j] := i
    end;
    for i := 1 step 1 until n do
    begin
      s := 0;
      for j := 1 step 1 until n do s := s + a[i, j];
      if s > 150 then goto second;
      y[i] := s
    end;
  second:
    outreal(1, y[6]); outreal(1, y[8]);
    for i := 1 step 1 until n do
    begin
      s := 0;
      for j := 1 step 1 until n do s := s + a[row[i], j];
      if s > 150 then goto done;
      y[i] := s
    end;
  done:
    outreal(1, y[6])
  end
end
