begin
  comment A constant may be passed to a formal whose assignment is not reached
    @out 7 0;
  integer i;
  procedure access(x, store); value store; integer x; Boolean store; if store then x := 0 else outinteger(1, x);
  access(7, false); i := 1; access(i, true); outinteger(1, i)
end
