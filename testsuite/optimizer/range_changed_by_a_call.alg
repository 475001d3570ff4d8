begin
  comment A recursive procedure moves the limit, and another the controlled variable.
    @out 5 4
    @holds ir: for ;
  integer i, n, rounds;
  procedure shrink(d); value d; integer d; if d > 0 then shrink(d - 1) else n := n - 1;
  procedure skip(d); value d; integer d; if d > 0 then skip(d - 1) else i := i + 2;
  n := 10;
  for i := 1 step 1 until n do begin rounds := rounds + 1; shrink(2) end;
  outinteger(1, rounds);
  rounds := 0;
  for i := 1 step 1 until 10 do begin rounds := rounds + 1; skip(2) end;
  outinteger(1, rounds)
end
