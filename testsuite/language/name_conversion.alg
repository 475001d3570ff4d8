begin
  comment A value passes through the formal's type in both directions
    @out 3 2.6 3 1.5 3 4 4;
  integer i; real x; array r[1:1];
  procedure as whole(n); integer n; outreal(1, n);
  procedure set fraction(y, v); value v; real y, v; y := v;
  procedure set whole(n, v); value v; integer n; real v; n := v;
  procedure halve(y); real y; outreal(1, y / 2);
  procedure relay(y); real y; set whole(y, 3.5);
  x := 2.6; as whole(x); outreal(1, x);
  set fraction(i, 2.5); outinteger(1, i); halve(i);
  set whole(x, 2.7); outreal(1, x);
  relay(r[1]); outreal(1, r[1]); relay(i); outinteger(1, i)
end
