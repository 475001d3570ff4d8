begin
  comment @in 1 2 3 4 5 6.5 7 8
    @out 2 4 1 2 3 4 5 6.5 7 8 8 6.5;
  real array a[0:1, 1:3], empty[1:0]; integer array n[1:2]; real x; integer i;
  inarray(0, a); inarray(0, empty); inarray(0, n);
  outreal(1, a[0, 2]); outreal(1, a[1, 1]);
  outarray(1, a); outarray(1, empty); outarray(1, n);
  outarray(5, n); outarray(5, a);
  inreal(5, x); ininteger(5, i); inarray(5, a);
  outinteger(1, i); outreal(1, a[1, 3])
end
