begin
  comment As one loop, the second would fault before the first has.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i, j; real s, t;
    s := t := 0;
    for i := 1 step 1 until n do s := s / 2 + sqrt(9 - i);
    for i := 1 step 1 until n do t := t / 2 + sqrt(n - 41 - i);
    outexact(1, s); outexact(1, t)
  end;
  next
end
