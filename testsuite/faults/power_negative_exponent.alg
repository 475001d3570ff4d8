begin
  comment @in -1;
  integer i;
  ininteger(0, i);
  outinteger(1, 2 ^ i % 1); comment @fault 2 ↑ (-1) is undefined;
end
