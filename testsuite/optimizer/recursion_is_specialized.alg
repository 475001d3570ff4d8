begin
  comment A recursive procedure that passes its procedure down calls it directly. Each copy of
    square counts in the same own variable.
    @out 30 100 8
    @lacks ir: invoke
    @lacks ir: thunk;
  integer count;
  integer procedure square(k); integer k;
  begin own integer calls; count := calls := calls + 1; square := k * k end;
  integer procedure cube(k); integer k; cube := k * square(k);
  integer procedure total(f, n); value n; integer procedure f; integer n;
    total := if n = 0 then 0 else f(n) + total(f, n - 1);
  outinteger(1, total(square, 4));
  outinteger(1, total(cube, 4));
  outinteger(1, count)
end
