begin
  comment With two arrays the helper shifts. With one, each round reads what the last one stored.
    @in 50
    @out 1 50;
  integer n;
  procedure shift(n, a, b); value n; integer n; array a, b;
  begin integer i; for i := 2 step 1 until n do a[i] := b[i - 1] + 1 end;
  ininteger(0, n);
  begin
    array x, y[1:n];
    shift(n, x, y); outreal(1, x[n]);
    y[1] := 1; shift(n, y, y); outreal(1, y[n])
  end
end
