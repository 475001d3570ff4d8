begin
  comment Three sums share one loop, though each has a test of its own to pass. With x[i] = i they
    are n(n + 1)/2, n(n + 1)(2n + 1)/6 and the square of the first. Both counters end past n.
    @in 100
    @out 5050 338350 25502500 101 101
    @holds ir: c := c + (x[i] ^ 3);
  integer n, m, i, k; real a, b, c;
  ininteger(0, n);
  m := entier(sqrt(n * n));
  begin
    array x[1:m];
    for i := 1 step 1 until m do x[i] := i;
    a := 0;
    for i := 1 step 1 until n do a := a + x[i];
    b := 0;
    for k := 1 step 1 until n do b := b + x[k] ^ 2;
    c := 0;
    for k := 1 step 1 until n do c := c + x[k] ^ 3;
    outreal(1, a); outreal(1, b); outreal(1, c); outinteger(1, i); outinteger(1, k)
  end
end
