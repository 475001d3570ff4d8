begin
  comment The test before the loop over a row does not ask whether the row is empty. Empty rows may
    still name any elements.
    @in 1 3 900 -900 -7 -8 4 4 4 5
    @out 6 0 0 4
    @holds ir: if (first > 0) & (last < 5) {;
  integer row, first, last, k; real s; array x[1:4];
  for k := 1 step 1 until 4 do x[k] := k;
  for row := 1 step 1 until 5 do
  begin
    ininteger(0, first); ininteger(0, last);
    s := 0;
    for k := first step 1 until last do s := s + x[k]; comment @fault 5 is not within 1:4;
    outreal(1, s)
  end
end
