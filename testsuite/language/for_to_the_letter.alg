begin
  comment Step and limit are evaluated afresh each round, and the body may change the variable (4.6.4.2)
    @out 1 2 3
    @out 1 2 4 8 16
    @out 1 4 7 10
    @out 1 2 3
    @out s l 1 s l 2 s l
    @out 4 5
    @out 5 5 5;
  integer i, n, h;
  procedure line; outstring(1, "\n");
  integer procedure traced(name, v); value v; string name; integer v; begin outstring(1, name); traced := v end;
  n := 5; for i := 1 step 1 until n do begin outinteger(1, i); n := n - 1 end; line;
  for i := 1 step i until 20 do outinteger(1, i); line;
  for i := 1 step 1 until 10 do begin outinteger(1, i); i := i + 2 end; line;
  comment Once the step turns negative, 2 is beyond the limit 5;
  h := 1; for i := 1 step h until 5 do begin outinteger(1, i); if i = 3 then h := -1 end; line;
  for i := 1 step traced("s ", 1) until traced("l ", 2) do outinteger(1, i); line;
  for i := 1 step 1 until 3 do ; outinteger(1, i);
  for i := 5 step 1 until 3 do ; outinteger(1, i); line;
  comment A step of zero never exhausts the list;
  n := h := 0;
  for i := 5 step h until 1 do begin outinteger(1, i); n := n + 1; if n = 3 then go to out end;
out:
end
