begin
  comment A fused multiply-add would give 2^-60 for the first, since (1 + 2^-30)^2 needs 61 bits.
    In order, each 1 added to 2^53 is lost, but a reordered sum would keep some
    @in 1 1000
    @out 0 0;
  real one, x, sum; integer n, i;
  inreal(0, one); ininteger(0, n);
  x := one + 2.0 ^ (-30);
  outreal(1, x * x - (one + 2.0 ^ (-29)));
  begin
    array a[1:n];
    for i := 1 step 1 until n do a[i] := one;
    sum := 2.0 ^ 53;
    for i := 1 step 1 until n do sum := sum + a[i];
    outreal(1, sum - 2.0 ^ 53)
  end
end
