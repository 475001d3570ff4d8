comment The library of the Burroughs B5500. The procedures in small letters are what its own declarations
  and statements are rewritten to;

procedure rt_mixed_left_parts; ;

comment DIV and MOD take reals too;

integer procedure rt_real_as_dividend(x); value x; real x; rt_real_as_dividend := rt_whole(x);

comment Files are numbered as they are declared. All that are read are standard input, and all that are
  written standard output, so none may be both;

Boolean array rt_written[0:255];

Boolean rt_has_label, rt_ended;

procedure reading(file, labelled); value file, labelled; integer file; Boolean labelled;
begin
  if rt_written[file mod 256] then fault("only a tape or disk can be read after it is written: file", file);
  rt_has_label := labelled;
  rt_record_read
end;

comment The paper moves after a line is printed: by no line, one or two, or else to the next page;

procedure writing(file, lines); value file, lines; integer file, lines;
begin
  rt_written[file mod 256] := true;
  if lines = 0 then rt_record_write("\r", "@")
  else if lines = 1 then rt_record_write("\n", "@")
  else if lines = 2 then rt_record_write("\n\n", "@")
  else rt_record_write("\n\f", "@")
end;

procedure freefield; ;

procedure endlist;
begin
  rt_ended := rt_record_close;
  if rt_ended & !rt_has_label then fault("the input ends where a card is expected, on channel", 0)
end;

Boolean procedure ended; ended := rt_ended;

procedure put(x); rt_put(x);

procedure get(v); rt_get(v);

Boolean procedure rt_record_reads; code "algol_record_reads";

procedure transfer(v); if rt_record_reads then rt_get(v) else rt_put(v);

procedure checkbound(a, d, lower); value d, lower; integer d, lower;
  if rt_lower(a, d) != lower then
    fault("an array is not renumbered, so its lower bound must be the specified one:", lower);

real procedure alphaword(s); string s; code "algol_alpha_word";

integer procedure assigninteger(v, i); integer v, i; assigninteger := v := i;

real procedure assignreal(v, x); real v, x; assignreal := v := x;

Boolean procedure assignBoolean(v, b); Boolean v, b; assignBoolean := v := b;

comment In sixtieths of a second: 1 is the time of day, and 2 the processor's time;

real procedure TIME(kind); value kind; integer kind;
  TIME := if kind = 1 then entier(60 * rt_calendar_seconds) mod 5184000
    else if kind = 2 then entier(60 * rt_processor_seconds)
    else 0;
