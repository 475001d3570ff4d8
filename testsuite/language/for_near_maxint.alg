begin
  comment A loop may end just short of the ends of the range
    @out 3 3;
  integer i, n;
  for i := maxint - 3 step 1 until maxint - 1 do n := n + 1; outinteger(1, n);
  n := 0;
  for i := -maxint + 2 step -1 until -maxint do n := n + 1; outinteger(1, n)
end
