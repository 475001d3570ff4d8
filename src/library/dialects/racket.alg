comment The library of Racket's algol60 language;

procedure rt_write_shortest(channel, x); value channel, x; integer channel; real x;
  code "algol_write_shortest";

procedure prints(s); string s; outstring(1, s);

procedure printsln(s); string s;
begin
  prints(s);
  prints("\n")
end;

procedure printn(i); value i; integer i; rt_write_padded(1, 0, "", i);

procedure printn(x); value x; real x; rt_write_shortest(1, x);

procedure printnln(x);
begin
  printn(x);
  prints("\n")
end;
