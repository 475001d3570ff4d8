begin
  comment A formal procedure takes whatever its actual does, by value or by name, standard ones too
    @out 81 2 4 hello 5 8 3 7 6;
  integer i; array a[1:1];
  real procedure square(x); value x; real x; square := x * x;
  integer procedure double(n); integer n; double := 2 * n;
  real procedure twice(f, x); real procedure f; real x; twice := f(f(x));
  procedure greet(write, s); procedure write; string s; write(1, s);
  procedure set(x); integer x; x := 5;
  procedure fill(b); array b; b[1] := 8;
  procedure pass variable(p); procedure p; p(i);
  procedure pass vector(p); procedure p; p(a);
  integer procedure three; three := 3;
  procedure show(f); integer procedure f; outinteger(1, f);
  procedure show name(e); real e; outreal(1, e + 4);
  procedure higher(p, q); procedure p; integer procedure q; p(q);
  integer procedure six; six := 6;
  outreal(1, twice(square, 3)); outreal(1, twice(sqrt, 16)); outreal(1, twice(double, 1));
  greet(outstring, "hello ");
  pass variable(set); outinteger(1, i); pass vector(fill); outreal(1, a[1]);
  show(three); show name(three); higher(show, six)
end
