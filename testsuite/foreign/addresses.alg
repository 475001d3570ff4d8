begin
  comment Every kind of actual for a name parameter that C takes by address;
  real procedure split(x, whole); value x; real x, whole; code "double modf(double, double *)";
  procedure exponent(x, e); value x; real x; integer e; code "double frexp(double, int *)";
  procedure passed on(x, whole); value x; real x, whole; split(x, whole);
  integer procedure leave; go to done;
  real x; integer i;
  real array a[1:2]; integer array n[1:2];

  outreal(1, split(2.25, x)); outreal(1, x);
  split(3.5, a[2]); split(4.5, i); passed on(5.5, a[1]); passed on(6.5, n[1]);
  outreal(1, a[2]); outinteger(1, i); outreal(1, a[1]); outinteger(1, n[1]);
  outreal(1, split(7.5, x + 1)); outreal(1, x);
  exponent(0.125, i); exponent(1024, n[2]); exponent(8, x);
  outinteger(1, i); outinteger(1, n[2]); outreal(1, x);
  split(1, a[leave]);
  outstring(1, "not reached");
done:
  comment @out 0.25 2 3 4 5 6 0.5 2 -2 11 4;
end
