begin
  comment This recursion hands each array on in its own place, so LLVM may know that they differ.
    @in 3
    @out 3 3
    @holds llvm-ir-raw in add: !noalias;
  integer n;
  procedure add(a, b, k); value k; array a, b; integer k;
    if k > 0 then begin b[1] := b[1] + a[2]; add(a, b, k - 1) end;
  array u, v[1:2];
  ininteger(0, n);
  u[2] := v[2] := 1;
  add(u, v, n); add(v, u, n);
  outreal(1, u[1]); outreal(1, v[1])
end
