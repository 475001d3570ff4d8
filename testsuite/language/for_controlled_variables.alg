begin
  comment The controlled variable may be a formal or an element, and keeps its value after a jump out
    @out 1 2 3 4 1 2 3 7 1 3 5;
  integer i; integer array a[1:2];
  procedure count(v, n); integer v, n; for v := 1 step 1 until n do outinteger(1, v);
  count(a[2], 3); outinteger(1, a[2]);
  for a[1] := 1 step 1 until 3 do outinteger(1, a[1]);
  for i := 1 step 1 until 100 do if i * i > 40 then go to found;
found: outinteger(1, i);
  for i := 1 step 1 until 5 do begin if i % 2 * 2 = i then go to skip; outinteger(1, i); skip: end
end
