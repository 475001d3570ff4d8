begin
  comment The whole part comes from x as it was, has no minus zero, and is not used once the
    integer has changed or may have come another way.
    @in -2.25 -0.0
    @out 0.75 7 1 -2 -3 5
    @holds ir: real(entier(operand;
  integer i, again; real x, zero;
  inreal(0, x); inreal(0, zero);
  i := entier(x); x := x + 10;
  outreal(1, x - 10 - i);
  i := entier(x); outreal(1, i);
  i := entier(zero); outinteger(1, sign(1 / i));
  i := entier(x - 10); i := i + 1; outreal(1, i);
  i := entier(x - 10);
twice:
  outreal(1, i);
  again := again + 1; i := 5;
  if again < 2 then goto twice;
  x := 1#19 - entier(1#19 + zero); comment @fault range;
  outreal(1, x)
end
