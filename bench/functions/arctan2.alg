begin
  comment Headings turn towards their targets: a vector loop with arctan2;
  integer n, rounds;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array x, y[1:n];
    integer k, round; real check;
    for k := 1 step 1 until n do y[k] := 3 * sin(k);
    for round := 1 step 1 until rounds do
      for k := 1 step 1 until n do x[k] := arctan2(y[k], 0.25 * x[k] + y[k] * y[k] - 2);
    check := 0;
    for k := 1 step 1 until n do check := check + abs(x[k]);
    outreal(1, check)
  end
end
