begin comment after begin, with begin and end and "quotes" in it
    @out 1 2 3 6 comment;
  integer procedure sum(a) plus: (b) and also: (c); value a, b, c; integer a, b, c; sum := a + b + c;
  if true then begin outinteger(1, 1) end this text is ignored else outinteger(1, 0);
  begin begin outinteger(1, 2) end inner end outer;
  comment one; comment two;
  outinteger(1) the number: (3);
  outinteger(1, sum(1, 2) last: (3));
  outstring(1, "comment")
end of the program
