comment The library of ALGOL-GDR on the BESM-6. A line has a blank before it and 127 columns. Its
  blanks are held back until something follows them, and an empty one is not printed;

integer rt_column, rt_held;

procedure newline;
begin
  if rt_column > 0 then outstring(1, "\n");
  rt_column := rt_held := 0
end;

procedure newpage;
begin
  newline;
  outstring(1, "\f")
end;

comment Makes room for so many characters, and so many blanks after them;

procedure rt_room(width, after); value width, after; integer width, after;
begin
  if rt_column + rt_held + width + after > 128 then newline;
  if rt_column + rt_held = 0 then rt_held := 1;
  if width > 0 then
  begin
    rt_repeat(1, " ", rt_held);
    rt_column := rt_column + rt_held + width;
    rt_held := 0
  end;
  rt_held := rt_held + after
end;

procedure printtext(text); value text; integer text;
begin
  integer k;
  for k := 1 step 1 until rt_text_length(text) do
    if rt_text_code(text, k) = 32 then rt_room(0, 1)
    else
    begin
      rt_room(1, 0);
      rt_write_code(1, rt_capital(rt_text_code(text, k)))
    end
end;

procedure print; ;

procedure rt_each_print(s); string s; printtext(rt_text(s));

procedure rt_each_print(i); value i; integer i;
begin
  rt_room(14, 1);
  rt_write_padded(1, 14, "", i)
end;

procedure rt_each_print(x); value x; real x;
begin
  rt_room(17, 3);
  rt_floating(1, " ", 11, "", 2, x)
end;

procedure rt_each_print(b); value b; Boolean b;
begin
  if b then rt_room(4, 2) else rt_room(5, 1);
  if b then outstring(1, "TRUE") else outstring(1, "FALSE")
end;

procedure rt_each_print(layout); procedure layout; layout;

procedure rt_each_print(a); integer array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_each_print(rt_integer_at(a, k))
end;

procedure rt_each_print(a); real array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_each_print(rt_real_at(a, k))
end;

procedure read; ;

procedure rt_each_read(x); real x; x := rt_find_number(0);

procedure rt_each_read(a); integer array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_set(a, k, rt_find_number(0))
end;

procedure rt_each_read(a); real array a;
begin
  integer k;
  for k := 0 step 1 until rt_size(a) - 1 do rt_set(a, k, rt_find_number(0))
end;

real procedure rndm(unused); value unused; real unused; rndm := rt_random;

comment What the statements with formats are rewritten to;

procedure writing;
begin
  newline;
  rt_record_write("\n", "")
end;

procedure reading; rt_record_read;

procedure endlist; if rt_record_close then fault("the input ends where a card is expected, on channel", 0);

procedure put; ;

procedure rt_each_put(x); rt_put(x);

procedure get; ;

procedure rt_each_get(v); rt_get(v);

comment What the expressions with string variables are rewritten to;

integer procedure text(s); string s; text := rt_text(s);

integer procedure textlength(s); value s; integer s; textlength := rt_text_length(s);

integer procedure joined(s, t); value s, t; integer s, t; code "algol_text_join";

integer procedure slice(s, first, last); value s, first, last; integer s, first, last; code "algol_text_slice";

integer procedure character(s, k); value s, k; integer s, k; character := slice(s, k, k);
