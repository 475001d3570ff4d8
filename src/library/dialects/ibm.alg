comment The library of IBM's OS/360 ALGOL. Programs write these names in capitals;

procedure outinteger(channel, i); value channel, i; integer channel, i;
begin
  rt_write_padded(channel, 11, "+", i);
  outstring(channel, "  ")
end;

comment Files have no records or sections of a fixed size and open themselves, so 6 and 8, which set
  those sizes, change nothing;

procedure sysact(channel, function, quantity); value channel, function, quantity;
  integer channel, function, quantity;
  if function = 14 then rt_repeat(channel, "\n", quantity)
  else if function = 12 then begin if quantity = 0 then rt_close(channel) end
  else if function != 6 & function != 8 then fault("SYSACT lacks the function", function);
