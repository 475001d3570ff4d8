begin
  comment A label carries the activation in which it was named
    @out caught 2 left 2 left 1;
  procedure dive(n, target); value n; integer n; label target;
  begin
    if n = 5 then go to target;
    if n = 2 then dive(n + 1, here) else dive(n + 1, target);
    go to leave;
  here: outstring(1, "caught "); outinteger(1, n);
  leave: outstring(1, "left "); outinteger(1, n)
  end;
  dive(1, never); go to done;
never: outstring(1, "wrong");
done:
end
