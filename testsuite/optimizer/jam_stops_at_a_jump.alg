begin
  comment Row 7 is the first whose sum is too large. The first nest may add up later rows early, as
    nothing shows it. The second stores in its inner loop, and may not.
    @in 24
    @out 144 0 7 0
    @holds ir: step 8 until;
  integer n;
  ininteger(0, n);
  begin
    array a, b[1:n, 0:n], y[1:n]; integer i, j; real s;
    for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := i;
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
      for j := 1 step 1 until n do begin s := s + a[i, j]; b[i, j] := s end;
      if s > 150 then goto done
    end;
  done:
    outreal(1, b[7, 1]); outreal(1, b[8, 1])
  end
end
