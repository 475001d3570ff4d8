comment Whatever comes close to a fault of --checks=all, and is none;
comment @flags --checks=all --dialect x1;
begin
  integer i, n, exponent; real x, unused;
  array a[1:3], spare[1:2];
  real procedure split(x, e); value x; real x; integer e; code "double frexp(double, int *)";
  real procedure infinity(x); value x; real x; code "double exp(double)";
  procedure copy(to, from, size); value size; array to, from; integer size;
    code "intptr_t memcpy(double *, const double *, size_t)";
  procedure set(y, ignored); real y, ignored; y := 2;
  real procedure first(c); value c; integer array c; first := c[1];
  integer procedure count; begin own integer calls; own array kept[1:n]; calls := calls + 1; count := calls + kept[1] end;
  integer procedure tick; n := n + 1;
  procedure twice(p); begin p; p end;
  procedure once(p); procedure p; p;

  n := 1;
  outinteger(1, count + count); NLCR; comment @out 3;
  tick; twice(tick); once(tick); outinteger(1, n); NLCR; comment @out 5;
  set(a[1], unused); outreal(1, first(a)); NLCR; comment @out 2;
  outreal(1, SUM(i, 1, 4, i)); NLCR; comment @out 10;
  print(1, 2); NLCR; comment @out 1 2;

  x := split(8, exponent); outinteger(1, exponent); NLCR; comment @out 4;
  copy(spare, a, 16); outreal(1, spare[1] + spare[2]); NLCR; comment @out 2;
  outreal(1, 1 / (2 * infinity(1000))); NLCR; comment @out 0;
  comment @in 7 8;
  inreal(0, x); inarray(0, spare); comment @in 9;
  outreal(1, x + spare[2]); NLCR; comment @out 16;

  outinteger(1, (-2) ^ (58 + n)); NLCR; comment @out -9223372036854775808;
  outinteger(1, 3 ^ 39); NLCR; comment @out 4052555153018976267;
  outreal(1, 10 ^ (-20 * n)); outreal(1, 1#-300 * 1#-300); NLCR; comment @out 1e-100 0;
  for x := maxreal step -maxreal until -maxreal / 2 do n := n + 1;
  outinteger(1, n); NLCR; comment @out 7;

  comment The number that stands for no value;
  i := 9220508536727844934 + 1; n := i; outinteger(1, n - i); comment @out 0;
end
