comment The environmental block of ISO 1538 (3.2.4 and Appendix 2), but for the ten numerical
  functions that the compiler supplies itself. Names that begin with rt_ are for preludes only;

procedure stop; code "algol_stop";

procedure fault(message, x); value x; string message; real x; code "algol_user_fault";

integer procedure length(s); string s; code "algol_length";

integer procedure rt_read_char(channel, s); value channel; integer channel; string s; code "algol_read_char";

integer procedure rt_read_integer(channel); value channel; integer channel; code "algol_read_integer";

real procedure rt_read_real(channel); value channel; integer channel; code "algol_read_real";

procedure inchar(channel, s, position); value channel; integer channel, position; string s;
  position := rt_read_char(channel, s);

procedure ininteger(channel, i); value channel; integer channel, i;
  i := rt_read_integer(channel);

procedure inreal(channel, x); value channel; integer channel; real x;
  x := rt_read_real(channel);

procedure outchar(channel, s, position); value channel, position; integer channel, position; string s;
  code "algol_write_char";

procedure outstring(channel, s); value channel; integer channel; string s; code "algol_write_string";

procedure outterminator(channel); value channel; integer channel;
  outstring(channel, " ");

procedure outinteger(channel, i); value channel, i; integer channel, i; code "algol_write_integer";

procedure outreal(channel, x); value channel, x; integer channel; real x; code "algol_write_real";

integer procedure maxint;
  maxint := 9223372036854775807;

real procedure maxreal;
  maxreal := 1.7976931348623157#308;

real procedure minreal;
  minreal := 2.2250738585072014#-308;

real procedure epsilon;
  epsilon := 2.220446049250313#-16;
