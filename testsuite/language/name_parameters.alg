begin
  comment The actual is evaluated at each use, in the caller's scope (4.7.3.2)
    @out 2 1
    @out 2 2 1
    @out 1 2 11
    @out 3 0
    @out 4 30;
  integer i, j, calls; integer array a[1:2];
  procedure line; outstring(1, "\n");
  procedure swap(x, y); integer x, y; begin integer t; t := x; x := y; y := t end;
  procedure watch(e); integer e; begin integer j; j := 50; outinteger(1, e); i := i + 1; outinteger(1, e) end;
  integer procedure counted; counted := calls := calls + 1;
  integer procedure twice(e); integer e; twice := e + e;
  procedure unused(e); integer e; outinteger(1, 0);
  procedure both(x, y); integer x, y; begin x := x + 1; y := y * x end;
  procedure relay(x, depth); value depth; integer x, depth; if depth = 0 then x := 30 else relay(x, depth - 1);
  i := 1; j := 2; swap(i, j); outinteger(1, i); outinteger(1, j); line;
  comment The subscript moves with i, so the second store goes to a[2];
  i := 1; a[1] := 2; a[2] := 7; swap(i, a[i]); outinteger(1, i); outinteger(1, a[1]); outinteger(1, a[2]); line;
  i := 0; j := 1; watch(i + j); outinteger(1, i + 10); line;
  outinteger(1, twice(counted)); unused(1 % (j - 1) + a[j + 5]); line;
  i := 1; both(i, i); outinteger(1, i); relay(a[1], 5); outinteger(1, a[1])
end
