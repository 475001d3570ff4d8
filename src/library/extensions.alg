comment What algolc adds to the environmental block: tests for the end of the input, and the
  command-line arguments, which are numbered from 1;

Boolean procedure eof(channel); value channel; integer channel; code "algol_end_of_numbers";

Boolean procedure eofchar(channel); value channel; integer channel; code "algol_end_of_characters";

integer procedure argcount; code "algol_argument_count";

integer procedure arginteger(n); value n; integer n; code "algol_argument_integer";

real procedure argreal(n); value n; integer n; code "algol_argument_real";

Boolean procedure argequal(n, s); value n; integer n; string s; code "algol_argument_equals";

procedure argfile(channel, n); value channel, n; integer channel, n; code "algol_connect_argument";

procedure outarg(channel, n); value channel, n; integer channel, n; code "algol_write_argument";

comment Formatted output;

procedure outformat(channel, format); value channel; integer channel; string format;
begin
  rt_list_open(channel, "+D.13De+3D2B");
  rt_list_format(format)
end;

procedure rt_each_outformat(x); rt_item(x);

procedure rt_after_outformat; rt_list_close;

comment The print of MARST, which shows each actual on a line, with its name if it has one;

procedure print; ;

procedure rt_show(i); value i; integer i; rt_write_padded(1, 0, "", i);

procedure rt_show(x); value x; real x; rt_write_converted(1, "g", 0, 12, x);

procedure rt_show(b); value b; Boolean b;
  if b then outstring(1, "true") else outstring(1, "false");

procedure rt_show(s); string s;
begin
  outstring(1, "\"");
  outstring(1, s);
  outstring(1, "\"")
end;

procedure rt_show_named(x, name); value x; string name;
begin
  outstring(1, name);
  if length(name) > 0 then outstring(1, " = ");
  rt_show(x);
  outstring(1, "\n")
end;

procedure rt_write_subscripts(channel, a, k); value channel, k; integer channel, k;
  code "algol_write_subscripts";

procedure rt_show_elements(a, name, at); string name;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do
  begin
    outstring(1, name);
    outstring(1, "[");
    rt_write_subscripts(1, a, k);
    rt_show_named(at(a, k), "]")
  end
end;

procedure rt_each_print(x, name); value x; integer x; string name; rt_show_named(x, name);

procedure rt_each_print(x, name); value x; real x; string name; rt_show_named(x, name);

procedure rt_each_print(x, name); value x; Boolean x; string name; rt_show_named(x, name);

procedure rt_each_print(x, name); string x, name; rt_show_named(x, name);

procedure rt_each_print(a, name); integer array a; string name; rt_show_elements(a, name, rt_integer_at);

procedure rt_each_print(a, name); real array a; string name; rt_show_elements(a, name, rt_real_at);

procedure rt_each_print(a, name); Boolean array a; string name; rt_show_elements(a, name, rt_Boolean_at);
