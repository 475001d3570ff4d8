begin
  comment A negative power of an integer is a real where only a real is wanted
    @in -2
    @out 0.01 0.25 100;
  integer j; real x;
  ininteger(0, j);
  x := 10 ^ j; outreal(1, x);
  outreal(1, 2 ^ j);
  outinteger(1, 10 ^ (-j) % 1)
end
