begin
  comment @out before;
  integer procedure halt; begin halt := 0; stop end;
  outstring(1, "before"); outinteger(1, halt); outstring(1, "after")
end
