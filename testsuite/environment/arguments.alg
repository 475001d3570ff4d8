begin
  comment
    @args 12 -1.5e2 --fast latin1.txt
    @data latin1.txt
    @out 4 12 -150 --fast 1;
  integer i;
  outinteger(1, argcount); outinteger(1, arginteger(1)); outreal(1, argreal(2));
  if argequal(3, "--fast") & !argequal(3, "--fas") then outarg(1, 3);
  outterminator(1);
  argfile(0, 4); ininteger(0, i); outinteger(1, i)
end
