begin
  comment Bounds are computed at entry, once for each segment, and may be real or negative
    @in 3
    @out 1 -21 23 5 6 yes 432 9;
  integer n, calls, i, j;
  integer procedure size; begin calls := calls + 1; size := n end;
  ininteger(0, n);
  begin
    integer array a, b[-2:size - 1, -1:n]; real array r[0.5:2.5]; Boolean array f[1:n];
    integer array h[1:2, 1:3, 1:4, 0:0, -1:1];
    n := 100;
    outinteger(1, calls);
    for i := -2 step 1 until 2 do for j := -1 step 1 until 3 do begin a[i, j] := 10 * i + j; b[i, j] := 0 end;
    outinteger(1, a[-2, -1]); outinteger(1, a[2, 3]);
    r[1] := 5; r[3] := 6; outreal(1, r[1]); outreal(1, r[3]);
    f[2] := true; if f[2] & !f[1] & !f[3] then outstring(1, "yes ");
    h[2, 3, 4, 0, 1] := 432; h[1, 1, 1, 0, -1] := 9; outinteger(1, h[2, 3, 4, 0, 1]);
    outinteger(1, h[a[0, 1], 1, 1, a[0, 0], a[0, -1]])
  end
end
