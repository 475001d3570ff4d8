begin
  comment
    @out -7 8 -9 1500 1500 1500 1500 1500 0.5 5 0.1 -2.5 3 exact end;
  integer i, k; real x; array a[1:1];
  for k := 1, 2, 3 do begin ininteger(0, i); outinteger(1, i) end;
  for k := 1 step 1 until 9 do begin inreal(0, a[1]); outreal(1, a[1]) end;
  inreal(0, i); outinteger(1, i);
  if !eof(0) then inreal(0, x);
  if x = 0.1 then outstring(1, "exact ");
  if eof(0) then outstring(1, "end")
end
