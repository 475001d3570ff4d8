begin
  comment The output of the rounds before the fault is kept
    @in 4
    @out 1 2 3
    @stderr `a`
    @stderr a[i] := i;
  integer i, n; integer array a[1:3];
  ininteger(0, n);
  for i := 1 step 1 until n do
  begin
    a[i] := i; comment @fault 4 is not within 1:3;
    outinteger(1, a[i])
  end
end
