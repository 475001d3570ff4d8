begin
  comment The variable of a bound has grown since the declaration.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i, k;
    k := ix[2] * 5;
    begin array w[1:k]; k := k + ix[2]; for i := 1 step 1 until k do w[i] := 1; y[1] := w[1] end
  end;
  next
end
