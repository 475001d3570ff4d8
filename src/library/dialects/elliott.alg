comment The library of the Elliott 903 and 803. The procedures in small letters are what PRINT and READ
  statements are rewritten to;

Boolean procedure rt_number_as_condition(x); value x; real x; rt_number_as_condition := x > 0;

comment The settings. Row 0 is what statements have set, and row 1 what holds in the present list. The
  columns are the text before a number, the digits of an integer, and the kind of layout of a real
  (1 free point, 2 aligned, 3 scaled) with its two sizes;

integer array rt_setting[0:1, 1:5];

procedure newlist;
begin
  integer k;
  for k := 1 step 1 until 5 do rt_setting[1, k] := rt_setting[0, k]
end;

procedure rt_prefix(row, s); value row; integer row; string s; rt_setting[row, 1] := rt_text(s);

comment Sizes that the machine did not have bring back the first setting;

procedure rt_digits(row, n); value row, n; integer row, n;
  rt_setting[row, 2] := if n < 1 | n > 12 then 6 else n;

procedure rt_layout(row, kind, m, n); value row, kind, m, n; integer row, kind, m, n;
  if m < 0 | n < 0 | m + n < 1 | m + n > 15 then rt_layout(row, 1, 0, 7)
  else
  begin
    rt_setting[row, 3] := kind;
    rt_setting[row, 4] := m;
    rt_setting[row, 5] := n
  end;

procedure SAMELINE; rt_prefix(0, "");

procedure PREFIX(s); string s; rt_prefix(0, s);

procedure DIGITS(n); value n; integer n; rt_digits(0, n);

procedure FREEPOINT(n); value n; integer n; rt_layout(0, 1, 0, n);

procedure ALIGNED(m, n); value m, n; integer m, n; rt_layout(0, 2, m, n);

procedure SCALED(n); value n; integer n; rt_layout(0, 3, 0, n);

procedure listsameline; rt_prefix(1, "");

procedure listprefix(s); string s; rt_prefix(1, s);

procedure listdigits(n); value n; integer n; rt_digits(1, n);

procedure listfreepoint(n); value n; integer n; rt_layout(1, 1, 0, n);

procedure listaligned(m, n); value m, n; integer m, n; rt_layout(1, 2, m, n);

procedure listscaled(n); value n; integer n; rt_layout(1, 3, 0, n);

comment Every device is a standard stream;

procedure PUNCH(device); value device; integer device; ;

procedure READER(device); value device; integer device; ;

procedure WAIT; ;

comment Output;

procedure rt_capitals(text); value text; integer text;
begin
  integer k;
  for k := 1 step 1 until rt_text_length(text) do rt_write_code(1, rt_capital(rt_text_code(text, k)))
end;

comment A number without decimals has a blank for its point;

procedure rt_scaled(digits, x); value digits, x; integer digits; real x;
  if digits > 1 then rt_floating(1, " ", digits - 1, "?", 2, x) else rt_floating(1, " ", 0, " ?", 2, x);

procedure rt_aligned(width, whole, decimals, x); value width, whole, decimals, x;
  integer width, whole, decimals; real x;
  if decimals < 0 | rt_fixed_width(whole, decimals, x) > width - (if decimals = 0 then 2 else 1) then
    rt_scaled(width - 6, x)
  else if decimals > 0 then rt_fixed(1, width, " ", whole, decimals, x)
  else
  begin
    rt_fixed(1, width - 1, " ", 1, 0, x);
    outstring(1, " ")
  end;

procedure printitem(s); string s; rt_capitals(rt_text(s));

procedure printitem(i); value i; integer i;
begin
  rt_capitals(rt_setting[1, 1]);
  rt_write_padded(1, rt_setting[1, 2] + 1, " ", i)
end;

procedure printitem(x); value x; real x;
begin
  integer m, n, decimals;
  m := rt_setting[1, 4];
  n := rt_setting[1, 5];
  rt_capitals(rt_setting[1, 1]);
  if rt_setting[1, 3] = 3 then rt_scaled(n, x)
  else if rt_setting[1, 3] = 2 then rt_aligned(m + n + 2, sign(m), n, x)
  else
  begin
    decimals := if x = 0 then n - 1 else n;
    while decimals > 0 & rt_fixed_width(0, decimals, x) > n + 1 do decimals := decimals - 1;
    rt_aligned(n + 2, if x = 0 then 1 else 0, decimals, x)
  end
end;

comment Input. The buffer holds the character that was read last;

integer rt_buffer;

real procedure readnumber;
begin
  readnumber := rt_find_number(0);
  rt_buffer := rt_capital(rt_read_code(0))
end;

procedure ADVANCE(device); value device; integer device; rt_buffer := rt_capital(rt_needed_code(0));

Boolean procedure BUFFER(device, s); value device; integer device; string s;
  BUFFER := length(s) > 0 & rt_buffer = rt_capital(if length(s) > 0 then rt_text_code(rt_text(s), 1) else 0);

comment The machine's own six-bit code is ASCII less 32, but for the new line;

integer procedure DECODE(device); value device; integer device;
  DECODE := if rt_buffer = 10 then 1 else rt_buffer - 32;

comment What a character does to the depth of strings;

integer procedure rt_quote(c); value c; integer c;
  rt_quote := sign(rt_position("'‘{£", c)) - sign(rt_position("`@’}", c));

comment A string is kept with its closing quote, three characters to an element;

integer procedure rt_place(k); value k; integer k; rt_place := 2097152 ^ (k mod 3);

procedure INSTRING(a, m); integer array a; integer m;
begin
  integer depth, k;
  ADVANCE(1);
  while rt_quote(rt_buffer) < 1 do ADVANCE(1);
  depth := 1;
  while depth > 0 do
  begin
    ADVANCE(1);
    depth := depth + rt_quote(rt_buffer);
    a[m + k % 3] := (if k mod 3 = 0 then 0 else a[m + k % 3]) + rt_buffer * rt_place(k);
    k := k + 1
  end;
  m := m + (k + 2) % 3;
  rt_buffer := rt_capital(rt_read_code(0))
end;

procedure OUTSTRING(a, m); integer array a; integer m;
begin
  integer depth, k, c, letter, count;
  depth := 1;
  while depth > 0 do
  begin
    c := a[m + k % 3] % rt_place(k) mod 2097152;
    k := k + 1;
    if depth > 1 & c >= &0 & c <= &9 then count := 10 * count + c - &0
    else if depth > 1 then
    begin
      for count := if count = 0 then 1 else count step -1 until 1 do
        if rt_position("LSTQU", letter) > 0 then outchar(1, "\n \t'`", rt_position("LSTQU", letter));
      letter := c;
      count := 0
    end
    else if rt_quote(c) = 0 then rt_write_code(1, c);
    depth := depth + rt_quote(c)
  end;
  m := m + (k + 2) % 3
end;

procedure OUTSTRING(channel, s); value channel; integer channel; string s; outstring(channel, s);

comment Arrays;

integer procedure LOWBOUND(a, d); value d; integer d; LOWBOUND := rt_lower(a, d);

integer procedure rt_upper(a, d); value d; integer d; code "algol_array_upper";

integer procedure RANGE(a, d); value d; integer d; RANGE := rt_upper(a, d) - LOWBOUND(a, d) + 1;

comment These print only when the operator asks for a trace;

integer procedure CHECKI(i); value i; integer i; CHECKI := i;

real procedure CHECKR(x); value x; real x; CHECKR := x;

Boolean procedure CHECKB(b); value b; Boolean b; CHECKB := b;

procedure CHECKS(s); string s; ;

begin
  PREFIX("\n");
  DIGITS(6);
  FREEPOINT(7)
end
