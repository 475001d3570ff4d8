begin
  comment The stack runs out inside the runtime, which must still flush
    @env ALGOL_STACK=1M
    @out before
    @fault stack overflow;
  procedure endless(n); value n; integer n; begin outreal(2, n); endless(n + 1); outreal(2, n) end;
  outstring(1, "before"); endless(0)
end
