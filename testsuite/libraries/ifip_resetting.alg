begin
  comment @out 1 4 -1 4 3 1 2 9 true -3 6;
  integer k;
  procedure control(c); value c; integer c; outsymbol(7, "", c);
  procedure echo; begin integer n; ininteger(7, n); outinteger(1, n) end;
  procedure symbol; begin insymbol(7, "x", k); outinteger(1, k) end;
  control(-13);
  outinteger(7, 1); outinteger(7, 2); control(-2); outinteger(7, 3); control(-1); outinteger(7, 4);
  echo;
  comment Reading passes over marks;
  ininteger(7, k); ininteger(7, k); echo;
  control(-11); symbol; echo;
  control(-12); echo;
  control(-12); control(-12); echo; echo;
  comment A write straight after a reset replaces the rest;
  ininteger(7, k); control(-12); outinteger(7, 9); echo;
  if eof(7) then outstring(1, "true ");
  control(-3); outinteger(7, 6); control(-13); symbol; echo
end
