begin
  comment @in 1;
  integer i;
  ininteger(0, i);
  ininteger(0, i); comment @fault the input ends where an integer is expected;
end
