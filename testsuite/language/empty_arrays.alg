begin
  comment An array with no elements may be declared, passed and copied (5.2.4.3)
    @in 0
    @out 0 0 0;
  integer n;
  real procedure total(a, n); value a, n; array a; integer n;
  begin integer i; real s; for i := 1 step 1 until n do s := s + a[i]; total := s end;
  procedure ignore(a); value a; array a; outinteger(1, 0);
  ininteger(0, n);
  begin
    array a[1:n], b[5:n - 5], c[1:n - 3, 1:n - 3];
    outreal(1, total(a, n)); outreal(1, total(b, n)); ignore(c)
  end
end
