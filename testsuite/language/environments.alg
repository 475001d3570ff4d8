begin
  comment A procedure that is passed sees the activation that passed it, through any depth of nesting
    @out 1 2 3 123 124;
  procedure nothing; ;
  procedure chain(n, before); value n; integer n; procedure before;
  begin
    procedure mine; begin before; outinteger(1, n) end;
    if n = 3 then mine else chain(n + 1, mine)
  end;
  procedure first(a); value a; integer a;
  begin
    integer array t[1:a];
    procedure second(b); value b; integer b;
    begin
      procedure third(c); value c; integer c;
      begin t[1] := 100 * a + 10 * b + c; outinteger(1, t[1]); if c = 3 then third(4) end;
      third(3)
    end;
    second(2)
  end;
  chain(1, nothing); first(1)
end
