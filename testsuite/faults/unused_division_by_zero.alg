begin
  comment @in 0;
  integer i;
  ininteger(0, i);
  i := 7 % i; comment @fault division by zero;
end
