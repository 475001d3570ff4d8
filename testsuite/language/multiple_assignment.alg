begin
  comment All subscripts on the left come first, then the value (4.2.3)
    @out 2 2 0 4 4;
  integer i, j; integer array a[1:2];
  i := 1; i := a[i] := i + 1;
  outinteger(1, i); outinteger(1, a[1]); outinteger(1, a[2]);
  i := j := 3.5; outinteger(1, i); outinteger(1, j)
end
