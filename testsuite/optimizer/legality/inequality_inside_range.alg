begin
  comment A counter that is not 9 may still be more.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i;
    for i := 1 step 1 until 2 * n do if i != 9 then y[i] := 0
  end;
  next
end
