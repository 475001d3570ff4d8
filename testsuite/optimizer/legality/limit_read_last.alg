begin
  comment A loop of jumps reads its limit only after its first iteration.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n; integer i;
  ininteger(0, n); next;
  i := 1;
  again: outinteger(1, i); i := i + 1;
  if i <= ix[2 * n] then goto again
end
