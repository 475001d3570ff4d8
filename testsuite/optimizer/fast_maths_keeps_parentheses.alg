begin
  comment 0.1 times 10 rounds to 1, so the difference is 0 unless the two operations are fused.
    In the sum, each iteration loses what it had beside 1e18, and leaves 1.
    @in 0.1 100
    @out 0 0 0 1
    @flags --math=fast
    @levels -O0 -O1 -O3;
  integer i, n; real x, t, s;
  inreal(0, x); ininteger(0, n);
  t := (x * 10);
  outreal(1, (x * 10) - 1); outreal(1, t - 1); outreal(1, -(if n > 0 then x * 10 else x) + 1);
  begin
    array a[1:n];
    for i := 1 step 1 until n do a[i] := x * 1#19;
    outstring(1, "");
    for i := 1 step 1 until n do s := ((s + a[i]) - a[i]) + 1;
    outreal(1, s)
  end
end
