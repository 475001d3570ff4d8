begin
  comment Overlapped, the second sweep would fault before the first has.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i, j; real s, t;
    b[n, 1] := -1; c[1, 1] := -2; outstring(1, "");
    for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := sqrt(b[i, j]);
    for i := 1 step 1 until n do for j := 1 step 1 until n do c[i, j] := sqrt(c[i, j] - a[i, j])
  end;
  next
end
