begin
  comment @flags --math=fast
    @in 100
    @out 338350
    @holds ir: vector(
    @holds llvm-ir-raw: fmul contract;
  integer n, i; real s;
  ininteger(0, n);
  begin
    array x[1:n];
    for i := 1 step 1 until n do x[i] := i;
    for i := 1 step 1 until n do s := s + x[i] * x[i];
    outreal(1, s)
  end
end
