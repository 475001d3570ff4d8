begin
  comment @out 1;
  procedure use(x, jump); value jump; Boolean jump;
    if jump then go to x else outinteger(1, x); comment @fault cannot be used in this way;
  use(1, false); use(2, true)
end
