begin
  comment @in 0;
  integer i;
  ininteger(0, i);
  outinteger(1, 7 % i); comment @fault division by zero: 7 ÷ 0;
end
