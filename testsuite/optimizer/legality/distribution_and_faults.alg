begin
  comment Split apart, the first statement would fault before the last one has.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i, j; real s, t;
    x[9] := -1; z[1] := -2; outstring(1, "");
    for j := 1 step 1 until n do
    begin y[j] := sqrt(x[j]); for i := 1 step 1 until n do a[i, j] := a[i, j] + 1; z[j] := sqrt(z[j]) end
  end;
  next
end
