begin
  comment
    @env ALGOL_STACK=8M
    @out before
    @fault stack overflow: the procedure calls in progress need more than 8 MiB;
  integer procedure endless(n); value n; integer n; endless := endless(n + 1) % 2 + endless(n + 2);
  outstring(1, "before"); outinteger(1, endless(0))
end
