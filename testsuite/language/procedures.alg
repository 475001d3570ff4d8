begin
  comment Results, value parameters with conversion, recursion, and a function called as a statement
    @out 2432902008176640000 9 odd 3 1 2.5 2 1 4;
  integer i, calls;
  integer procedure factorial(n); value n; integer n; factorial := if n = 0 then 1 else n * factorial(n - 1);
  integer procedure ackermann(m, n); value m, n; integer m, n;
    ackermann := if m = 0 then n + 1 else if n = 0 then ackermann(m - 1, 1) else ackermann(m - 1, ackermann(m, n - 1));
  Boolean procedure even(n); value n; integer n; even := if n = 0 then true else odd(n - 1);
  Boolean procedure odd(n); value n; integer n; odd := if n = 0 then false else even(n - 1);
  procedure whole(n); value n; integer n; outinteger(1, n);
  real procedure half(x); value x; real x; begin x := x / 2; half := x end;
  integer procedure last; begin last := 1; calls := calls + 1; last := 2 end;
  integer procedure outer; begin procedure inner; outer := 4; inner end;
  procedure nothing; ;
  outinteger(1, factorial(20)); outinteger(1, ackermann(2, 3));
  if odd(7) then outstring(1, "odd ");
  whole(2.5);
  i := 1; half(i); outinteger(1, i); outreal(1, half(5));
  outinteger(1, last); calls := 0; last; outinteger(1, calls);
  nothing; outinteger(1, outer)
end
