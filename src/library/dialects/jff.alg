comment What jff-algol adds to the standard environment;

procedure newline(channel); value channel; integer channel; outstring(channel, "\n");

procedure space(channel); value channel; integer channel; outstring(channel, " ");

procedure outreal_16_11(channel, x); value channel, x; integer channel; real x;
begin
  space(channel);
  rt_write_converted(channel, "f", 16, 11, x);
  space(channel)
end;

procedure inchar(channel, s, position); value channel; integer channel, position; string s;
begin
  integer found;
  found := rt_position(s, rt_read_code(channel));
  position := if found > 0 then found else -1
end;

integer procedure raw_in(channel); value channel; integer channel; code "algol_read_byte";

procedure raw_out(channel, byte); value channel, byte; integer channel, byte; code "algol_write_byte";

integer procedure open_file(name, mode); value mode; string name; integer mode; code "algol_open_file";

procedure close_file(channel); value channel; integer channel; rt_close(channel);

integer procedure i_lwb(a, d); value d; integer array a; integer d; code "algol_array_lower";

integer procedure i_upb(a, d); value d; integer array a; integer d; code "algol_array_upper";

integer procedure r_lwb(a, d); value d; real array a; integer d; code "algol_array_lower";

integer procedure r_upb(a, d); value d; real array a; integer d; code "algol_array_upper";

integer procedure b_lwb(a, d); value d; Boolean array a; integer d; code "algol_array_lower";

integer procedure b_upb(a, d); value d; Boolean array a; integer d; code "algol_array_upper";

real procedure random; random := rt_random;

real procedure fabs(x); value x; real x; fabs := abs(x);

Boolean procedure isinfinite(x); value x; real x; isinfinite := abs(x) > maxreal;

comment The French names of sign and sqrt;

integer procedure SIGNE(x); value x; real x; SIGNE := sign(x);

real procedure RAC2(x); value x; real x; RAC2 := sqrt(x);
