comment Functions of the runtime that several preludes build on. Programs do not see them;

comment Channels;

procedure rt_standard_device(number, output); value number, output; integer number; Boolean output;
  code "algol_standard_device";

procedure rt_close(channel); value channel; integer channel; code "algol_close";

comment Characters by their codes. The end of the input is -1;

integer procedure rt_read_code(channel); value channel; integer channel; code "algol_read_code";

procedure rt_write_code(channel, c); value channel, c; integer channel, c; code "algol_write_code";

integer procedure rt_position(s, c); value c; string s; integer c; code "algol_position";

procedure rt_repeat(channel, s, count); value channel, count; integer channel, count; string s;
begin
  integer k;
  for k := 1 step 1 until count do outstring(channel, s)
end;

comment Numbers;

procedure rt_write_padded(channel, width, plus, i); value channel, width, i;
  integer channel, width, i; string plus; code "algol_write_padded";

procedure rt_write_converted(channel, conversion, width, digits, x); value channel, width, digits, x;
  integer channel, width, digits; string conversion; real x; code "algol_write_converted";

comment Formatted output. The compiler checks a written string that meets a formal named format;

procedure rt_list_open(channel, standard); value channel; integer channel; string standard;
  code "algol_list_open";

procedure rt_list_format(format); string format; code "algol_list_format";

procedure rt_list_close; code "algol_list_close";

procedure rt_list_array_end(size); value size; integer size; code "algol_list_array_end";

procedure rt_item(i); value i; integer i; code "algol_list_integer";

procedure rt_item(x); value x; real x; code "algol_list_real";

procedure rt_item(s); string s; code "algol_list_string";

procedure rt_item(b); value b; Boolean b;
  if b then rt_item("true") else rt_item("false");

procedure rt_item(a); integer array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_item(rt_integer_at(a, k));
  rt_list_array_end(rt_size(a))
end;

procedure rt_item(a); real array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_item(rt_real_at(a, k));
  rt_list_array_end(rt_size(a))
end;

procedure rt_item(a); Boolean array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_item(rt_Boolean_at(a, k));
  rt_list_array_end(rt_size(a))
end;

comment Arrays of any rank, whose elements are numbered from 0;

integer procedure rt_size(a); code "algol_array_size";

integer procedure rt_integer_at(a, k); value k; integer array a; integer k; code "algol_array_integer";

real procedure rt_real_at(a, k); value k; real array a; integer k; code "algol_array_real";

Boolean procedure rt_Boolean_at(a, k); value k; Boolean array a; integer k; code "algol_array_boolean";

comment Chance and time;

real procedure rt_random; code "algol_random";

procedure rt_seed(x); value x; real x; code "algol_seed";

real procedure rt_calendar_seconds; code "algol_calendar_seconds";

comment For the MPI library, which is an ordinary file and so sees no rt_ names: the elements of a real
  or integer array whose first subscript is from l to u, to and from the words of a vector;

procedure mpi_ask_type(a, answer); real array a; Boolean answer; answer := true;

procedure mpi_ask_type(a, answer); integer array a; Boolean answer; answer := false;

integer procedure mpi_slice_size(a, l, u); value l, u; integer l, u; code "algol_slice_size";

procedure mpi_pack(a, l, u, words); value l, u; integer l, u; integer array words; code "algol_slice_pack";

procedure mpi_unpack(a, l, u, words); value l, u; integer l, u; integer array words; code "algol_slice_unpack";
