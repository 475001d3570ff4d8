comment Cards and lines by formats in Fortran's manner. The statements that use them are rewritten as calls
  of these;

procedure rt_record_read; code "algol_record_read";

procedure rt_record_write(ending, ten); string ending, ten; code "algol_record_write";

Boolean procedure rt_record_ended; code "algol_record_ended";

Boolean procedure rt_record_close; code "algol_record_close";

real procedure rt_record_get; code "algol_record_get";

procedure useformat(phrases); string phrases; code "algol_record_format";

procedure rt_put(x); value x; real x; code "algol_record_put_real";

procedure rt_put(i); value i; integer i; code "algol_record_put_integer";

procedure rt_put(b); value b; Boolean b; rt_put(if b then 1 else 0);

procedure rt_put(a); integer array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_put(rt_integer_at(a, k))
end;

procedure rt_put(a); real array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_put(rt_real_at(a, k))
end;

comment At the end of the input a variable keeps its value;

procedure rt_get(v); real v;
begin
  real x;
  x := rt_record_get;
  if !rt_record_ended then v := x
end;

procedure rt_get(v); Boolean v;
begin
  real x;
  x := rt_record_get;
  if !rt_record_ended then v := x != 0
end;

procedure rt_get(a); integer array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_set(a, k, rt_record_get)
end;

procedure rt_get(a); real array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_set(a, k, rt_record_get)
end;
