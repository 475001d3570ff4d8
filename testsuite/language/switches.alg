begin
  comment An entry is evaluated at the jump, in the scope of the declaration (5.3)
    @out a b c a c b;
  integer turn, k;
  switch inner := c, a;
  switch s := a, if k > 0 then b else c, inner[k];
  switch plan := s[1], s[2], s[3], s[2.6], (s[2]), hidden, done;
next:
  turn := turn + 1;
  k := if turn = 4 then 2 else if turn = 5 then 0 else 1;
  go to plan[turn];
a: outstring(1, "a "); go to next;
b: outstring(1, "b "); go to next;
c: outstring(1, "c "); go to next;
hidden: begin integer k; k := 0; go to s[2]; b: outstring(1, "wrong ") end;
done:
end
