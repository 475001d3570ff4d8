begin
  comment Inner products by a loop that is written out;
  integer n, rounds;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a, b[1:n];
    integer k, round; real s;
    for k := 1 step 1 until n do begin a[k] := 1 / k; b[k] := 1 / (k + 1) end;
    for round := 1 step 1 until rounds do
    begin
      s := 0;
      for k := 1 step 1 until n do s := s + a[k] * b[k];
      a[1] := s
    end;
    outreal(1, a[1])
  end
end
