begin
  comment A step past the range ends the loop, and a real limit is compared exactly
    @out 2 1;
  integer i, n;
  for i := maxint - 2 step 2 until maxint do n := n + 1;
  outinteger(1, n);
  n := 0;
  for i := 2 ^ 53 step 1 until 2.0 ^ 53 do n := n + 1;
  outinteger(1, n)
end
