begin
  comment Everything goes from left to right, and nothing is short-circuited
    @out 1 2 3 7
    @out 4 5 6 7
    @out 8 9
    @out 1 2 3
    @out 11 12 5 0;
  integer i; integer array a[1:2, 1:2], v[1:11];
  integer procedure t(n); value n; integer n; begin outinteger(1, n); t := n end;
  integer procedure bump; begin i := i + 1; bump := 10 end;
  procedure two(x, y); value y, x; integer x, y; outstring(1, "\n");
  outinteger(1, t(1) + t(2) * t(3)); outstring(1, "\n");
  if t(4) = 0 & t(5) = 0 then outstring(1, "wrong");
  if t(6) = 6 | t(7) = 0 then outstring(1, "\n");
  two(t(8), t(9));
  a[t(1), t(2)] := t(3); outstring(1, "\n");
  i := 1; outinteger(1, i + bump);
  i := 1; outinteger(1, bump + i);
  i := 1; v[i] := bump % 2; outinteger(1, v[1]); outinteger(1, v[2])
end
