begin
  comment An offset that is in range when the loop starts does not stay so.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i, k;
    k := 0;
    for i := 1 step 1 until n do begin y[i + k] := 0; k := k + ix[i] end
  end;
  next
end
