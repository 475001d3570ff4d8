begin
  comment Every kind of element, alone and together (4.6.4)
    @out 3 1 4
    @out 10 7 4 1
    @out 1 2 4 8
    @out 0 5 6 7 14 28 -1
    @out 0 0.25 0.5 0.75 1
    @out 1 2 3
    @out 11 12 22;
  integer i, j; real x;
  procedure line; outstring(1, "\n");
  for i := 3, 1, 4 do outinteger(1, i); line;
  for i := 10 step -3 until 0 do outinteger(1, i); line;
  j := 1; for i := j while i < 10 do begin outinteger(1, i); j := 2 * j end; line;
  for i := 0, 5 step 1 until 7, 9 step 1 until 8, 14, 2 * i while i < 50, -1 do outinteger(1, i); line;
  for x := 0 step 0.25 until 1 do outreal(1, x); line;
  for i := 0.6 step 1.4 until 3.9 do outinteger(1, i); line;
  for i := 1 step 1 until 2 do for j := i step 1 until 2 do outinteger(1, 10 * i + j)
end
