begin
  comment A label by value is fixed at the call, and one by name at the jump. Switches pass too
    @out one two one two;
  integer k, turn;
  switch s := one, two;
  procedure early(l); value l; label l; begin k := 2; go to l end;
  procedure late(l); label l; begin k := 2; go to l end;
  procedure pick(w, n); value n; switch w; integer n; go to w[n];
  procedure relay(w); switch w; pick(w, 2);
next:
  turn := turn + 1; k := 1;
  if turn = 1 then early(s[k]);
  if turn = 2 then late(if k = 1 then one else two);
  if turn = 3 then pick(s, 1);
  if turn = 4 then relay(s);
  go to done;
one: outstring(1, "one "); go to next;
two: outstring(1, "two "); go to next;
done:
end
