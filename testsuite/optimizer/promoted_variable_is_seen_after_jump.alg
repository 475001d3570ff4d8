begin
  comment The global counter and sum live in registers in the loop, and are right when it is left.
    @out 5 15;
  integer i, s;
  procedure search(depth); value depth; integer depth;
    if depth > 0 then begin search(depth - 1); s := 0 end
    else for i := 1 step 1 until 100 do begin s := s + i; if s > 10 then goto found end;
  search(2);
found: outinteger(1, i); outinteger(1, s)
end
