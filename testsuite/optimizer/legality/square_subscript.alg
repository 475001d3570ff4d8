begin
  comment A subscript that is in range at both ends of the loop is not in between.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i;
    for i := 1 step 1 until n do y[i * (n - i)] := 0
  end;
  next
end
