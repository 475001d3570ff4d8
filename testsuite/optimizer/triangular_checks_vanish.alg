begin
  comment Triangular ranges, a guarded subscript and a running index need no checks on the fast path,
    although a[i + 1, j] would be out of range in the last row if its loop were not empty there.
    @in 20
    @out 190 209
    @holds ir: a[i + 1, j] := 1.0
    @holds ir: b[i - 1];
  integer n, i, j, k; real s, t;
  ininteger(0, n);
  begin
    array a[1:n, 1:n], b[1:n];
    for i := 1 step 1 until n do for j := i + 1 step 1 until n do a[i + 1, j] := 1;
    for i := 1 step 1 until n do for j := 1 step 1 until n do s := s + a[i, j];
    k := 0;
    for i := n step -1 until 1 do begin k := k + 1; b[k] := i end;
    for i := 1 step 1 until n do if i > 1 then t := t + b[i - 1];
    outreal(1, s); outreal(1, t)
  end
end
