begin
  comment A recursive call that moves its name parameters along: the third activation reads j twice.
    @levels -O0 -O1 -O2 -O3
    @in 2
    @out 111222;
  integer depth, i, j, digits;
  procedure shift(n, a, b); value n; integer n, a, b;
  begin
    digits := 100 * digits + 10 * a + b;
    if n < 0 then a := b := i;
    if n > 0 then shift(n - 1, b, j)
  end;
  ininteger(0, depth); i := 1; j := 2;
  shift(depth, i, i);
  outinteger(1, digits)
end
