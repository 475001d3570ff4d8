begin
  comment A root under a condition is not checked ahead of it, and none ahead of a subscript.
    @in 4 3
    @out 4;
  integer i; real x, p, q, r; array a[1:2];
  inreal(0, x); ininteger(0, i);
  p := sqrt(x);
  q := if x < 0 then sqrt(-x) else 0;
  r := sqrt(x + q);
  outreal(1, p + r);
  p := sqrt(x);
  q := a[i]; comment @fault 3 is not within 1:2;
  r := sqrt(-x) + sqrt(-2 * x);
  outreal(1, p + q + r)
end
