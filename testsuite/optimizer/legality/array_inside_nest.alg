begin
  comment The bounds of an array that is declared inside the nest are not known before it.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i, j, k;
    k := n;
    for i := 1 step 1 until n do
    begin k := k - 1; begin array w[1:k]; for j := 1 step 1 until 9 do w[j] := 1; y[i] := w[1] end end
  end;
  next
end
