begin
  comment Names are bound where they are written, and may be used before their declaration
    @out 2.5 1 1 42 7 0;
  procedure show; outinteger(1, x);
  integer procedure early; early := late + 1;
  integer procedure late; late := 41;
  integer x, long name;
  x := 1;
  begin real x; x := 2.5; outreal(1, x); show end;
  outinteger(1, x); outinteger(1, early);
  begin integer sin; longname := sin := 7; outinteger(1, long name) end;
  outreal(1, sin(0))
end
