begin
  comment The second differences of i^2 + j^2 are 4 everywhere.
    @in 37
    @out 5476
    @holds llvm-ir: fadd <... x double>;
  integer n;
  ininteger(0, n);
  begin
    array u, v[0:n + 1, 0:n + 1]; integer i, j; real s;
    for i := 0 step 1 until n + 1 do for j := 0 step 1 until n + 1 do u[i, j] := i * i + j * j;
    for i := 1 step 1 until n do for j := 1 step 1 until n do
      v[i, j] := u[i - 1, j] + u[i + 1, j] + u[i, j - 1] + u[i, j + 1] - 4 * u[i, j];
    for i := 1 step 1 until n do for j := 1 step 1 until n do s := s + v[i, j];
    outreal(1, s)
  end
end
