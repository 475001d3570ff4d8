begin
  comment
    @out 1
    @fault is not a variable;
  procedure access(x, store); value store; integer x; Boolean store; if store then x := 0 else outinteger(1, x);
  access(1, false); access(2, true)
end
