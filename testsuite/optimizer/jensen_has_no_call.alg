begin
  comment An inner product through Jensen's device is a plain loop, without checks.
    @in 10
    @out 220
    @lacks ir: call sum
    @lacks ir: thunk
    @lacks ir: ?[
    @lacks llvm-ir: thunk
    @lacks llvm-ir: @alg.sum;
  integer n;
  real procedure sum(k, first, last, term); integer k, first, last; real term;
  begin real s; s := 0; for k := first step 1 until last do s := s + term; sum := s end;
  ininteger(0, n);
  begin
    array x, y[1:n]; integer i;
    for i := 1 step 1 until n do begin x[i] := i; y[i] := n + 1 - i end;
    outreal(1, sum(i, 1, n, x[i] * y[i]))
  end
end
