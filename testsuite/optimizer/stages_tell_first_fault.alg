begin
  comment The roots are taken ahead of the counting. Round 82 has no bin, and round 91, in the same
    strip, would have no root.
    @in 200
    @holds ir: c.strip[;
  integer n, i, c; integer array bins[0:80];
  ininteger(0, n);
  for i := 1 step 1 until n do
  begin
    c := entier(i - 1 + 0 * sqrt(90 - i));
    bins[c] := bins[c] + 1; comment @fault 81 is not within 0:80;
  end;
  outinteger(1, bins[0])
end
