comment The library of RHA's ALGOL for CP/M and MS-DOS. Devices 1 to 7 are the standard streams;

comment What ioc has chosen;

Boolean rt_compact, rt_plus, rt_words;

procedure ioc(n); value n; integer n;
  if n = 22 then stop
  else if n = 9 | n = 10 then rt_compact := n = 10
  else if n = 11 | n = 12 then rt_plus := n = 12
  else if n = 18 | n = 19 then rt_words := n = 18
  else if n < 6 | n > 21 then fault("RHA's files and machine code are not provided: ioc", n);

procedure text(device, s); value device; integer device; string s; outstring(device, s);

procedure skip(device); value device; integer device; text(device, "\n");

procedure chout(device, c); value device, c; integer device, c; rt_write_code(device, c);

integer procedure chin(device); value device; integer device; chin := rt_read_code(device);

real procedure read(device); value device; integer device;
  read := if rt_words then rt_find_number(device) else rt_read_real(device);

procedure rt_terminate(device); value device; integer device; if !rt_compact then text(device, " ");

procedure write(device, i); value device, i; integer device, i;
begin
  rt_write_padded(device, 0, "", i);
  rt_terminate(device)
end;

comment The bases 1 and 2 are 8 and 16, which show the 16 bits of a word;

procedure write(device, i, base); value device, i, base; integer device, i, base;
begin
  procedure digits(n); value n; integer n;
  begin
    if n >= 8 * base then digits(n % (8 * base));
    outchar(device, "0123456789ABCDEF", n mod (8 * base) + 1)
  end;
  if base < 0 | base > 2 then fault("write has no base", base)
  else if base = 0 then write(device, i)
  else
  begin
    digits((i mod 65536 + 65536) mod 65536);
    rt_terminate(device)
  end
end;

procedure rwrite(device, x, width, decimals); value device, x, width, decimals;
  integer device, width, decimals; real x;
begin
  procedure signed(plus); string plus;
    if width = 0 then rt_floating(device, plus, if decimals = 0 then 6 else decimals, "E", 2, x)
    else rt_fixed(device, if rt_compact then 0 else width, plus, 1, decimals, x);
  if rt_plus then signed("+") else if rt_compact then signed("") else signed(" ");
  rt_terminate(device)
end;

procedure rwrite(device, x); value device, x; integer device; real x; rwrite(device, x, 0, 0);

begin
  integer device;
  for device := 1 step 1 until 7 do
  begin
    rt_standard_device(device, false);
    rt_standard_device(device, true)
  end
end
