begin
  comment @in 2.5;
  integer i;
  ininteger(0, i); comment @fault `2.5` is not an integer;
end
