begin
  comment A recursive call that moves its parameters along: none of them is a constant.
    @levels -O0 -O1 -O3
    @in 2
    @out 7 0 0;
  integer depth;
  procedure shift(n, a, b); value n, a, b; integer n, a, b;
  begin
    if n > 0 then shift(n - 1, b, 7);
    outinteger(1, a)
  end;
  ininteger(0, depth);
  shift(depth, 0, 0)
end
