begin
  comment @flags --std=iso-level2
    @stderr level 2 of ISO 1538 does not allow a recursive procedure (Appendix 1, restriction 5);
  integer i, j, counter1; integer array n[1:1];
  switch s := done, if i = 0 then done else done; comment @error E0302;
  procedure ping; pong; comment @error E0302;
  procedure pong; ping; comment @error E0302;
  procedure run(p); procedure p; p; comment @error E0302;
  procedure set(y); integer y; y := 1;
  set(i);
  set(n[1]); comment @error E0302;
  i := j := 0; comment @error E0302;
  begin
    integer counter2;
    counter2 := 1;
    counter1 := 2; comment @error E0302;
  end;
done:
end
