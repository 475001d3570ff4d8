begin
  comment Cells exchange heat with black-body radiation in one band: a vector loop
    with exp and ln, in the manner of the Livermore kernels;
  integer n, rounds;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array temperature, frequency[1:n];
    integer k, round; real emission, check;
    for k := 1 step 1 until n do
    begin temperature[k] := 1 + k / n; frequency[k] := 0.5 + 4 * k / n end;
    for round := 1 step 1 until rounds do
      for k := 1 step 1 until n do
      begin
        emission := frequency[k] ^ 3 / (exp(frequency[k] / temperature[k]) - 1);
        temperature[k] := temperature[k] - 0.0001 * ln(emission)
      end;
    check := 0;
    for k := 1 step 1 until n do check := check + temperature[k];
    outreal(1, check)
  end
end
