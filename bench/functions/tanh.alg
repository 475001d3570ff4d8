begin
  comment Neurons relax towards their inputs: a vector loop with tanh;
  integer n, rounds;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array x, y[1:n];
    integer k, round; real check;
    for k := 1 step 1 until n do y[k] := 3 * sin(k);
    for round := 1 step 1 until rounds do
      for k := 1 step 1 until n do x[k] := tanh(0.9 * x[k] + y[k]);
    check := 0;
    for k := 1 step 1 until n do check := check + abs(x[k]);
    outreal(1, check)
  end
end
