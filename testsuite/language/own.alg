begin
  comment An own quantity starts at zero, keeps its value, and is shared by all activations (5)
    @out 1 2 3 3 3 3 1 3 6;
  integer procedure next; begin own integer n; next := n := n + 1 end;
  procedure deep(k); value k; integer k;
  begin own integer calls; calls := calls + 1; if k > 1 then deep(k - 1); outinteger(1, calls) end;
  integer i;
  outinteger(1, next); outinteger(1, next); outinteger(1, next);
  deep(3);
  for i := 1, 2, 3 do
  begin own real array a[-1:1, 1:2]; a[-1, 2] := a[-1, 2] + i; outreal(1, a[-1, 2]) end
end
