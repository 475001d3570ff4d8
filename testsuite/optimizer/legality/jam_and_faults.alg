begin
  comment The second row would fault in its first element before the first row has in its last.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i, j; real s, t;
    a[1, n] := -1; a[2, 1] := -2; outstring(1, "");
    for i := 1 step 1 until n do
    begin s := 0; for j := 1 step 1 until n do s := s + sqrt(a[i, j]); y[i] := s end
  end;
  next
end
