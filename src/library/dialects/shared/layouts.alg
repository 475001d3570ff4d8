comment What the libraries of the machines with printers and paper tape have in common. It is put before
  the prelude of each;

comment Strings as numbers, which can be kept in variables;

integer procedure rt_text(s); string s; code "algol_text";

integer procedure rt_text_length(text); value text; integer text; code "algol_text_length";

integer procedure rt_text_code(text, k); value text, k; integer text, k; code "algol_text_code";

integer procedure rt_capital(c); value c; integer c; code "algol_capital";

comment The magnitude of a number, with at least so many digits before the point, or with just so many;

integer procedure rt_fixed_width(whole, decimals, x); value whole, decimals, x;
  integer whole, decimals; real x; code "algol_fixed_width";

procedure rt_write_fixed(channel, whole, decimals, x); value channel, whole, decimals, x;
  integer channel, whole, decimals; real x; code "algol_write_fixed";

integer procedure rt_write_mantissa(channel, whole, decimals, x); value channel, whole, decimals, x;
  integer channel, whole, decimals; real x; code "algol_write_mantissa";

procedure rt_sign(channel, plus, x); value channel, x; integer channel; string plus; real x;
  if x < 0 then outstring(channel, "-") else outstring(channel, plus);

comment At the right of a field, which grows if it must, with the sign next to the digits;

procedure rt_fixed(channel, width, plus, whole, decimals, x); value channel, width, whole, decimals, x;
  integer channel, width, whole, decimals; string plus; real x;
begin
  rt_repeat(channel, " ", width - rt_fixed_width(whole, decimals, x) - (if x < 0 then 1 else length(plus)));
  rt_sign(channel, plus, x);
  rt_write_fixed(channel, whole, decimals, x)
end;

comment With one digit before the point, and at least so many in the exponent;

procedure rt_floating(channel, plus, decimals, ten, digits, x); value channel, decimals, digits, x;
  integer channel, decimals, digits; string plus, ten; real x;
begin
  integer exponent;
  rt_sign(channel, plus, x);
  exponent := rt_write_mantissa(channel, 1, decimals, x);
  outstring(channel, ten);
  rt_sign(channel, "+", exponent);
  rt_write_fixed(channel, digits, 0, exponent)
end;

comment Input;

integer procedure rt_next_code(channel, ahead); value channel, ahead; integer channel, ahead;
  code "algol_next_code";

real procedure rt_find_number(channel); value channel; integer channel; code "algol_find_number";

integer procedure rt_needed_code(channel); value channel; integer channel;
begin
  if rt_next_code(channel, 0) < 0 then fault("the input ends where a character is expected, on channel", channel);
  rt_needed_code := rt_read_code(channel)
end;

integer procedure rt_lower(a, d); value d; integer d; code "algol_array_lower";

real procedure rt_processor_seconds; code "algol_processor_seconds";

integer procedure rt_whole(x); value x; real x;
begin
  if x != entier(x) then fault("integer division needs whole numbers, but is given", x);
  rt_whole := x
end;
