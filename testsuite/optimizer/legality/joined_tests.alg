begin
  comment The offset of the second loop changes after the test of the first.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i, j, k; real s, t, u;
    s := t := 0; k := ix[2];
    for i := 1 step 1 until n do s := s + x[i];
    k := k * k;
    for i := 1 step 1 until n do t := t + x[i + k];
    outexact(1, s); outexact(1, t)
  end;
  next
end
