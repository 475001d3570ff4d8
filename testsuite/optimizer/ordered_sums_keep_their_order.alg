begin
  comment Each 1 is lost against 2^53 if, and only if, the terms are added in order. The first loop
    has lanes, and the second runs several rows side by side.
    @in 41
    @out 0 0
    @holds ir: vector(
    @holds ir: step 8 until;
  integer n, i, j; real s, big;
  ininteger(0, n); big := 2.0 ^ 53;
  begin
    array x, y[1:n], a[1:n, 1:n];
    for i := 1 step 1 until n do begin x[i] := 1; for j := 1 step 1 until n do a[i, j] := 1 end;
    s := big;
    for i := 1 step 1 until n do begin s := s + sqrt(x[i]); s := s + 1 / x[i] end;
    outreal(1, s - big);
    for i := 1 step 1 until n do
    begin s := big; for j := 1 step 1 until n do s := s + a[i, j] * x[j]; y[i] := s - big end;
    s := 0;
    for i := 1 step 1 until n do s := s + y[i];
    outreal(1, s)
  end
end
