begin
  comment @in 0;
  integer i;
  ininteger(0, i);
  outinteger(1, i ^ i); comment @fault 0 ↑ 0 is undefined;
end
