begin
  comment A real becomes floor(x + 1/2), exactly (4.2.4). Adding the half in floating point would
    get the last two wrong
    @in 2.5 -2.5 -2.6 0.5 -0.5 0.49999999999999994 4503599627370497
    @out 3 -2 -3 1 0 0 4503599627370497
    @out 3 -2 0 30;
  integer i, k; real x; integer array a[1:3];
  for k := 1 step 1 until 7 do begin inreal(0, x); i := x; outinteger(1, i) end;
  outstring(1, "\n");
  i := 2.5; outinteger(1, i); i := -2.5; outinteger(1, i); i := 0.49999999999999994; outinteger(1, i);
  a[2.5] := 30; outinteger(1, a[3.4])
end
