begin
  comment The two procedures change places at each level, so neither can be fixed in a copy.
    @out 1212;
  integer procedure one; one := 1;
  integer procedure two; two := 2;
  integer procedure digits(f, g, n); value n; integer procedure f, g; integer n;
    digits := if n = 0 then 0 else f + 10 * digits(g, f, n - 1);
  outinteger(1, digits(two, one, 4))
end
