begin
  comment The same written number is a label for one procedure and a number for another;
  comment @out 20 7 twenty;
  procedure jump(n, l); value n; integer n; label l; goto l;
  procedure show(m, n); value m; integer m, n; begin outinteger(1, n); outinteger(1, m) end;
  procedure apply(p); procedure p; p(7, 20);
  apply(show);
  apply(jump);
7: outstring(1, "seven ");
20: outstring(1, "twenty")
end
