begin
  comment A file is read back from its start, and writing again starts it afresh. Channel 3 names
    the same file as channel 2 does by default
    @env FILE_3=FILE_2
    @out 200010000 0.125 ended 0.125;
  integer i, n, sum; real x;
  for i := 1 step 1 until 20000 do outinteger(2, i);
  for i := 1 step 1 until 20000 do begin ininteger(2, n); sum := sum + n end;
  outinteger(1, sum);
  outreal(2, 0.125); inreal(2, x); outreal(1, x);
  if eof(2) then outstring(1, "ended ");
  inreal(3, x); outreal(1, x)
end
