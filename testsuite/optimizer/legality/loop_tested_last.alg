begin
  comment A loop of jumps runs once although it starts beyond its limit.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i;
    i := 2 * n;
    again: y[i] := 0; i := i + 1;
    if i <= n then goto again
  end;
  next
end
