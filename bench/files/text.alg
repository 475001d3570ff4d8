begin
  comment Writes reals as text with all their digits, and reads them back one by one;
  integer n, rounds;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array x, y[1:n];
    integer k, round; real check;
    for k := 1 step 1 until n do x[k] := 1000 / (k + 0.5);
    for round := 1 step 1 until rounds do
    begin
      openout(2, "numbers");
      for k := 1 step 1 until n do begin outexact(2, x[k]); outstring(2, "\n") end;
      openin(2, "numbers");
      for k := 1 step 1 until n do inreal(2, y[k])
    end;
    check := 0;
    for k := 1 step 1 until n do check := check + y[k];
    outreal(1, check)
  end
end
