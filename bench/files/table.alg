begin
  comment Writes reals as a table of four columns with all their digits, and reads it back;
  integer n, rounds;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array x, y[1:n % 4, 0:3];
    integer k, round; real check;
    for k := 1 step 1 until n do x[(k + 3) % 4, mod(k - 1, 4)] := 1000 / (k + 0.5);
    for round := 1 step 1 until rounds do
    begin
      openout(2, "numbers");
      outtable(2, x);
      openin(2, "numbers");
      intable(2, y)
    end;
    check := 0;
    for k := 1 step 1 until n do check := check + y[(k + 3) % 4, mod(k - 1, 4)];
    outreal(1, check)
  end
end
