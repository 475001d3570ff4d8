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
