#lang algol60
begin
  comment @out a7b
    @out 2.0 0.1 0.3333333333333333
    @out -12
    @out 1e21;
  prints(`a'); printn(7); printsln(`b');
  printn(4 / 2); prints(` '); printn(1 / 10); prints(` '); printnln(1 / 3);
  printnln(-12); printnln(10.0 ^ 21)
end
