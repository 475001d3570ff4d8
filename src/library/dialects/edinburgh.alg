comment The library of Edinburgh's ALGOL, which has the ICL 1900's procedures;

integer rt_input, rt_output;

comment Every channel that is selected is a standard stream, unless the user has given it a file;

procedure selectinput(channel); value channel; integer channel;
begin
  rt_standard_device(channel, false);
  rt_input := channel
end;

procedure selectoutput(channel); value channel; integer channel;
begin
  rt_standard_device(channel, true);
  rt_output := channel
end;

real procedure rt_number(channel); value channel; integer channel;
begin
  rt_number := rt_find_number(channel);
  rt_read_code(channel)
end;

real procedure read; read := rt_number(rt_input);

procedure inreal(channel, x); value channel; integer channel; real x; x := rt_number(channel);

procedure writetext(s); string s; outstring(rt_output, s);

procedure printstring(s); string s; writetext(s);

procedure writeboolean(b); value b; Boolean b; if b then writetext("TRUE  ") else writetext("FALSE ");

Boolean procedure readboolean;
begin
  integer c;
  for c := rt_capital(readch) while c != &T & c != &F do ;
  readboolean := c = &T;
  for c := rt_capital(nextch) while c >= &A & c <= &Z do skipch
end;

procedure copytext(s); string s;
begin
  integer text, matched;
  text := rt_text(s);
  while matched < length(s) do
    if rt_next_code(rt_input, matched) = rt_text_code(text, matched + 1) then matched := matched + 1
    else
    begin
      printch(readch);
      matched := 0
    end;
  for matched := 1 step 1 until length(s) do skipch
end;

procedure newlines(n); value n; integer n; rt_repeat(rt_output, "\n", n);

procedure spaces(n); value n; integer n; rt_repeat(rt_output, " ", n);

procedure newline; newlines(1);

procedure newline(n); value n; integer n; newlines(n);

procedure space; spaces(1);

procedure space(n); value n; integer n; spaces(n);

procedure newpage; writetext("\f");

procedure paperthrow; newpage;

procedure print(x, m, n); value x, m, n; real x; integer m, n;
begin
  if m = 0 then rt_floating(rt_output, " ", n, "&", 2, x)
  else rt_fixed(rt_output, 1 + m + (if n > 0 then n + 1 else 0), " ", 1, n, x);
  spaces(2)
end;

procedure output(x); value x; real x;
begin
  rt_floating(rt_output, " ", 10, "&", 2, x);
  writetext(";\n")
end;

integer procedure readch; readch := rt_needed_code(rt_input);

integer procedure nextch; nextch := rt_next_code(rt_input, 0);

procedure skipch; readch;

procedure printch(c); value c; integer c; rt_write_code(rt_output, c);

comment The names by which the ICL 1900 knew a new line and a blank;

integer procedure CODE(s); string s;
  CODE := if rt_text(s) = rt_text("EL") then 10
    else if rt_text(s) = rt_text("SS") then 32
    else rt_text_code(rt_text(s), 1);

real procedure cputime; cputime := rt_processor_seconds;

begin
  rt_standard_device(98, false);
  rt_standard_device(99, true);
  rt_output := 1
end
