begin
  comment A condition with `|` bounds the counter on neither side.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i;
    for i := 1 step 1 until 2 * n do if i < 9 | i > 70 then y[i] := 0
  end;
  next
end
