begin
  comment Tabulates a Chebyshev series of degree m by Clenshaw's recurrence;
  integer n, m, rounds;

  real procedure series(m, c, x); value m, x; integer m; array c; real x;
  begin
    integer k; real b0, b1, b2;
    b1 := b2 := 0;
    for k := m step -1 until 1 do
    begin b0 := c[k] - b2 + 2 * x * b1; b2 := b1; b1 := b0 end;
    series := c[0] - b2 + x * b1
  end series;

  ininteger(0, n); ininteger(0, m); ininteger(0, rounds);
  begin
    array c[0:m], table[1:n];
    integer i, round; real check;
    check := 0;
    for round := 1 step 1 until rounds do
    begin
      for i := 0 step 1 until m do c[i] := 1 / (round + i * i);
      for i := 1 step 1 until n do table[i] := series(m, c, 2 * i / n - 1);
      for i := 1 step 1 until n do check := check + table[i] ^ 2
    end;
    outreal(1, check)
  end
end
