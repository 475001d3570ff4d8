begin
  comment At this level the procedure has no copy for the call that passes one array twice, so LLVM must
    not be told that its formals differ.
    @in 1
    @out 1 2
    @levels -O0 -O1;
  integer k; array x, y[1:2];
  procedure p(u, v); array u, v; begin u[k] := 1; v[k] := 2; outreal(1, u[k]) end;
  ininteger(0, k);
  p(x, y); p(x, x)
end
