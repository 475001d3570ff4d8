comment The library of GIER ALGOL 4. Every device is a standard stream;

integer procedure select(devices); value devices; integer devices; select := devices;

procedure writetext(s); string s; outstring(1, s);

procedure writecr; outstring(1, "\n");

comment A character by its code on the Flexowriter, in the case that was last selected;

Boolean rt_upper;

procedure writechar(c); value c; integer c;
begin
  procedure choose(characters); string characters;
    if c < length(characters) then
    begin
      if rt_text_code(rt_text(characters), c + 1) != &? then outchar(1, characters, c + 1)
    end;
  if c = 58 | c = 60 then rt_upper := c = 60
  else if c = 64 then writecr
  else if c = 42 | c = 72 then outstring(1, "\f")
  else if c < 0 then fault("no character has the code", c)
  else if rt_upper then choose(" ∨×/=;[]()???Å|?∧>STUVWXYZ?⏨??\t?+JKLMNOPQR??????ÆABCDEFGHI?:")
  else choose(" 123456789???å_?0<stuvwxyz?,??\t?-jklmnopqr??????æabcdefghi?.")
end;

comment A layout such as -ndd.dd@-d, taken apart. Its first letter is n or p if a zero is to stand before
  the point;

integer rt_whole_places, rt_decimals, rt_exponent_places, rt_sign_code;

Boolean rt_zero;

procedure rt_layout(layout); string layout;
begin
  integer text, k, c, part;
  text := rt_text(layout);
  rt_whole_places := rt_decimals := rt_exponent_places := rt_sign_code := 0;
  rt_zero := false;
  for k := 1 step 1 until length(layout) do
  begin
    c := rt_text_code(text, k);
    if c = &. then part := 1
    else if rt_position("@⏨'", c) > 0 then part := 2
    else if rt_position("+-−± ndp0", c) = 0 then fault("no code of a layout is at character", k)
    else if part = 2 then rt_exponent_places := rt_exponent_places + 1
    else if rt_position("+-−±", c) > 0 then rt_sign_code := c
    else if c = 32 & part = 1 then
    else if part = 1 then rt_decimals := rt_decimals + 1
    else rt_whole_places := rt_whole_places + 1;
    rt_zero := rt_zero | c = &n | c = &p
  end
end;

procedure rt_write(plus, x); value x; string plus; real x;
  if rt_exponent_places = 0 then
    rt_fixed(1, length(plus) + rt_whole_places + rt_decimals + sign(rt_decimals), plus,
      if rt_zero | rt_decimals = 0 then 1 else 0, rt_decimals, x)
  else
  begin
    integer exponent, width;
    rt_sign(1, plus, x);
    exponent := rt_write_mantissa(1, rt_whole_places, rt_decimals, x);
    width := if exponent = 0 then 0 else 1 + rt_fixed_width(1, 0, exponent) + (if exponent < 0 then 1 else 0);
    if exponent != 0 then
    begin
      outstring(1, "⏨");
      rt_write_padded(1, 0, "", exponent)
    end;
    rt_repeat(1, " ", 1 + rt_exponent_places - width)
  end;

procedure write(layout); string layout; rt_layout(layout);

procedure rt_each_write(x); value x; real x;
  if rt_sign_code = 0 then rt_write("", x)
  else if rt_sign_code = &+ | rt_sign_code = &± then rt_write("+", x)
  else rt_write(" ", x);

comment A point in the layout is put among the digits;

procedure writeinteger(layout, i); value i; string layout; integer i;
begin
  rt_layout(layout);
  rt_each_write(i / 10.0 ^ rt_decimals)
end;

real procedure readreal; readreal := rt_find_number(0);

integer procedure readinteger; readinteger := readreal;
