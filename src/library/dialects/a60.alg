comment The library of the NASE A60 interpreter;

procedure rt_Boolean_controlled_variable; ;

procedure outinteger(channel, i); value channel, i; integer channel, i;
begin
  outstring(channel, " ");
  rt_write_padded(channel, 0, "", i);
  outstring(channel, " ")
end;

procedure outreal(channel, x); value channel, x; integer channel; real x;
begin
  outstring(channel, " ");
  rt_write_converted(channel, "g", 0, 12, if x = 0 then 0 else x);
  outstring(channel, " ")
end;

procedure write(s); string s; outstring(1, s);

procedure print(x, width, digits); value x, width, digits; real x; integer width, digits;
begin
  rt_write_converted(1, "g", width, if width = 0 & digits = 0 then 6 else digits, x);
  outstring(1, "  ")
end;

procedure vprint; ;

procedure rt_each_vprint(i); value i; integer i;
begin
  outstring(1, "  ");
  rt_write_padded(1, 15, "", i);
  outstring(1, " ")
end;

procedure rt_each_vprint(x); value x; real x;
begin
  outstring(1, "  ");
  rt_write_converted(1, "e", 15, 7, x);
  outstring(1, " ")
end;

procedure rt_each_vprint(b); value b; Boolean b;
  if b then outstring(1, " T ") else outstring(1, " F ");

procedure rt_each_vprint(s); string s; outstring(1, s);

procedure rt_after_vprint; outstring(1, "\n");

comment Positions count from 0, and a negative one is minus the code of a character;

procedure outsymbol(channel, s, position); value channel, position; integer channel, position; string s;
  if position < 0 then rt_write_code(channel, -position) else outchar(channel, s, position + 1);

procedure insymbol(channel, s, position); value channel; integer channel, position; string s;
begin
  integer c, found;
  c := rt_read_code(channel);
  found := rt_position(s, c);
  position := if found > 0 then found - 1 else if c < 0 then 0 else -c
end;

real procedure rand; rand := rt_random;

real procedure PI; PI := 3.141592653589793;

procedure rt_error_device(number); value number; integer number; code "algol_error_device";

begin
  rt_error_device(2);
  rt_seed(rt_calendar_seconds)
end
