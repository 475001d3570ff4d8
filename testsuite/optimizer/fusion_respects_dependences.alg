begin
  comment No two of these neighbours may fuse: the second needs an element that the first stores
    later, or its whole sum, or overwrites an element that the first has yet to read.
    @in 20
    @out 456 4200 210;
  integer n, i; real s, t;
  ininteger(0, n);
  begin
    array x, y[0:n + 1];
    for i := 1 step 1 until n do x[i] := i;
    outstring(1, "");
    for i := 1 step 1 until n do y[i] := 2 * x[i];
    for i := 1 step 1 until n do s := s + y[i + 1];
    outreal(1, s + y[n - 1]);
    s := 0;
    for i := 1 step 1 until n do s := s + x[i];
    for i := 1 step 1 until n do t := t + s * x[1];
    outreal(1, t);
    s := 0;
    for i := 1 step 1 until n do s := s + x[i];
    for i := 1 step 1 until n do x[i + 1] := 0 * x[i + 1];
    outreal(1, s)
  end
end
