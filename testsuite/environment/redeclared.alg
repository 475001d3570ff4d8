begin
  comment A program's own declaration hides a standard one, but not from the other standard procedures
    @out 1  2;
  procedure outstring(c, s); integer c; string s; outinteger(c, 1);
  integer eof;
  outstring(1, "x"); outterminator(1); eof := 2; outinteger(1, eof)
end
