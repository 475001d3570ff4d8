begin
  comment The condition is tested before each round, and the body's labels are its own;
  comment @out 4 2 1 0 ;
  integer n;
  n := 9;
  while n > 0 do
  begin
    n := n % 2;
    goto show;
    n := 0;
  show:
    outinteger(1, n)
  end;
  while false do show: outinteger(1, 99)
end
