begin
  comment Each actual here would give another result if it were evaluated once, at the call.
    @levels -O0 -O1 -O3
    @out 3 5 7 0 30;
  integer g, calls, i; integer array a[1:3];
  integer procedure twice(x); integer x; begin integer t; t := x; g := g + 1; twice := t + x end;
  integer procedure next; next := calls := calls + 1;
  integer procedure aliased(x, y); integer x, y; begin x := 3; aliased := y + 4 end;
  integer procedure unused(x); integer x; unused := 0;
  procedure step2(k, e); integer k, e; begin k := k + 1; e := 30 end;
  g := 1; outinteger(1, twice(g));
  calls := 1; outinteger(1, twice(next));
  outinteger(1, aliased(i, i));
  outinteger(1, unused(a[4] % 0));
  i := 1; step2(i, a[i]); outinteger(1, a[2])
end
