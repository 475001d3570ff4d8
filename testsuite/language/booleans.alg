begin
  comment The truth tables of 3.4.5, and the precedence of 3.4.6
    @out 10011 10110 00100 01111
    @out 1101 110001;
  Boolean p, q; integer i, j;
  procedure show(b); value b; Boolean b; outchar(1, "01", if b then 2 else 1);
  for i := 0, 1 do
    for j := 0, 1 do
    begin
      p := i = 1; q := j = 1;
      show(!p); show(p & q); show(p | q); show(p -> q); show(p == q); outterminator(1)
    end;
  outstring(1, "\n");
  show(true | true & false); show(!true | true); show(false -> true -> false); show(false == true & false);
  outterminator(1);
  show(1 < 1.5); show(2 <= 2); show(1 = 2); show(1 >= 2); show(2 > 2); show(1 != 2)
end
