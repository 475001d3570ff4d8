comment The input and output procedures of IFIP (1964) that ISO 1538 lacks. A negative symbol is a
  control operation: -1 to -3 are marks, and -11 to -13 go back to one;

integer procedure rt_mark(order); value order; integer order;
  rt_mark := if order = 1 then 10 else if order = 2 then 12 else 11;

procedure rt_reset(channel, mark); value channel, mark; integer channel, mark; code "algol_reset";

procedure insymbol(channel, s, position); value channel; integer channel, position; string s;
begin
  integer c, found;
  c := rt_read_code(channel);
  found := rt_position(s, c);
  position := if found > 0 then found else if c < 0 then -2 else -rt_position("\n\f\v", c)
end;

procedure outsymbol(channel, s, position); value channel, position; integer channel, position; string s;
  if position >= 0 then outchar(channel, s, position)
  else if position >= -3 then rt_write_code(channel, rt_mark(-position))
  else if position <= -11 & position >= -13 then rt_reset(channel, rt_mark(-position - 10))
  else fault("there is no control operation", position);

procedure rt_set(a, k, x); value k, x; real array a; integer k; real x; code "algol_array_set_real";

procedure rt_set(a, k, i); value k, i; integer array a; integer k, i; code "algol_array_set_integer";

procedure inarray(channel, a); value channel; integer channel; real array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_set(a, k, rt_read_real(channel))
end;

procedure inarray(channel, a); value channel; integer channel; integer array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_set(a, k, rt_read_integer(channel))
end;

procedure outarray(channel, a); value channel; integer channel; real array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do outreal(channel, rt_real_at(a, k))
end;

procedure outarray(channel, a); value channel; integer channel; integer array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do outinteger(channel, rt_integer_at(a, k))
end;

comment For the dialects that have others of these names beside them;

procedure rt_insymbol(channel, s, position); value channel; integer channel, position; string s;
  insymbol(channel, s, position);

procedure rt_outsymbol(channel, s, position); value channel, position; integer channel, position; string s;
  outsymbol(channel, s, position);

comment The data that follow a program on its tape or cards are given to one of these;

procedure readfirst(data); string data; code "algol_read_first";

procedure readfallback(data); string data; code "algol_read_fallback";
