comment The library of the Whetstone and Kidsgrove compilers for the English Electric KDF9;

comment A channel opens itself at its first use;

procedure open(device); value device; integer device; ;

procedure close(device); value device; integer device; rt_close(device);

procedure writetext(device, s); value device; integer device; string s; outstring(device, s);

integer procedure format(layout); string layout; code "algol_layout";

procedure write(device, layout, x); value device, layout, x; integer device, layout; real x;
  code "algol_write_in_layout";

procedure output(device, x); value device, x; integer device; real x;
  write(device, format("+d.11d~+nd;c"), x);

procedure newline(device, n); value device, n; integer device, n; rt_repeat(device, "\n", n);

procedure space(device, n); value device, n; integer device, n; rt_repeat(device, " ", n);

real procedure read(device); value device; integer device; read := rt_read_real(device);

begin
  rt_standard_device(0, true);
  rt_standard_device(10, true);
  rt_standard_device(30, true);
  rt_standard_device(20, false)
end
