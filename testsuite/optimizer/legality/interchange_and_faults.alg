begin
  comment By rows, the nest would meet the other negative element first.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i, j; real s, t;
    a[n, 1] := -1; a[1, n] := -2; outstring(1, "");
    for j := 1 step 1 until n do for i := 1 step 1 until n do b[i, j] := sqrt(a[i, j])
  end;
  next
end
