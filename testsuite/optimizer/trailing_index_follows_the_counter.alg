begin
  comment In the first nest `before` is j - 1, so column j is none of those that change, and their
    sums run side by side. It doubles each column to the left of j. In the other loops the variable
    starts elsewhere, is sometimes left as it is, or has a first value that is out of date.
    @in 9
    @out 256 2 1 9
    @out 7 2 3 1 1 3 9 9 10
    @holds ir: count k := 1 step 1 until j - 1 vector(;
  integer n, m, i, j, k, before; real s;
  ininteger(0, n);
  begin
    array a[1:n, 1:n];
    for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := 1;
    before := 1;
    for j := 2 step 1 until n do
    begin
      for k := 1 step 1 until before do
      begin
        s := 0;
        for i := 1 step 1 until n do s := s + a[i, j] * a[i, k];
        for i := 1 step 1 until n do a[i, k] := a[i, k] + s / n * a[i, j]
      end;
      before := j
    end;
    outreal(1, a[1, 1]); outreal(1, a[2, n - 1]); outreal(1, a[n, n]); outinteger(1, before)
  end;
  outstring(1, "\n");
  before := 7;
  for j := 2 step 1 until 4 do begin outinteger(1, before); before := j end;
  before := 1;
  for j := 2 step 1 until 4 do
  begin outinteger(1, before); if j * j != n - 5 then before := j end;
  ininteger(0, m); comment @in 9;
  before := m; m := m - 1 + argcount;
  for j := m + 1 step 1 until 11 do begin outinteger(1, before); before := j end
end
