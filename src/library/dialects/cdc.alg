comment The library of CDC ALGOL, with the procedures that NUMAL had in machine code. Those have the
  code numbers by which NUMAL knows them;

procedure rt_open(channel); value channel; integer channel; rt_list_open(channel, "+D.13D\"+3D2B");

procedure OUTPUT(channel, format); value channel; integer channel; string format;
begin
  rt_open(channel);
  rt_list_format(format)
end;

procedure rt_each_OUTPUT(x); rt_item(x);

procedure rt_after_OUTPUT; rt_list_close;

procedure OUTLIST(channel, layout, list); value channel; integer channel; procedure layout, list;
begin
  rt_open(channel);
  layout;
  list(rt_item);
  rt_list_close
end;

procedure FORMAT(format); string format; rt_list_format(format);

procedure OUTCHARACTER(channel, s, position); value channel, position; integer channel, position; string s;
  outchar(channel, s, position);

real procedure CLOCK; code "algol_processor_seconds";

comment The constants of IEEE double precision;

code 30001; integer procedure MBASE; MBASE := 2;

code 30002; real procedure ARREB; ARREB := epsilon;

code 30003; real procedure DWARF; DWARF := minreal;

code 30004; real procedure GIANT; GIANT := maxreal;

comment The largest integer that a real holds together with all below it;

code 30005; integer procedure INTCAP; INTCAP := 9007199254740992;

code 30006; real procedure PI; PI := 3.141592653589793;

code 30007; real procedure E; E := 2.718281828459045;

code 30008; Boolean procedure OVERFLOW(x); value x; real x; OVERFLOW := abs(x) > maxreal;

code 30009; Boolean procedure UNDERFLOW(x); value x; real x; UNDERFLOW := x != 0 & abs(x) < minreal;

code 30010; real procedure RANDOM; RANDOM := rt_random;

code 30011; procedure SETRANDOM(x); value x; real x; rt_seed(x);

comment Double-length arithmetic: each number is the sum of a head and a tail;

real procedure rt_long_add(a, aa, b, bb); value a, aa, b, bb; real a, aa, b, bb; code "algol_long_add";

real procedure rt_long_multiply(a, aa, b, bb); value a, aa, b, bb; real a, aa, b, bb; code "algol_long_multiply";

real procedure rt_long_divide(a, aa, b, bb); value a, aa, b, bb; real a, aa, b, bb; code "algol_long_divide";

real procedure rt_long_tail; code "algol_long_tail";

procedure rt_deliver(head, tail, c, cc); value head, tail; real head, tail, c, cc;
begin
  c := head;
  cc := tail
end;

code 31101; procedure DPADD(a, b, c, cc); value a, b; real a, b, c, cc; LNGADD(a, 0, b, 0, c, cc);

code 31102; procedure DPSUB(a, b, c, cc); value a, b; real a, b, c, cc; LNGSUB(a, 0, b, 0, c, cc);

code 31103; procedure DPMUL(a, b, c, cc); value a, b; real a, b, c, cc; LNGMUL(a, 0, b, 0, c, cc);

code 31104; procedure DPDIV(a, b, c, cc); value a, b; real a, b, c, cc; LNGDIV(a, 0, b, 0, c, cc);

code 31105; procedure LNGADD(a, aa, b, bb, c, cc); value a, aa, b, bb; real a, aa, b, bb, c, cc;
  rt_deliver(rt_long_add(a, aa, b, bb), rt_long_tail, c, cc);

code 31106; procedure LNGSUB(a, aa, b, bb, c, cc); value a, aa, b, bb; real a, aa, b, bb, c, cc;
  rt_deliver(rt_long_add(a, aa, -b, -bb), rt_long_tail, c, cc);

code 31107; procedure LNGMUL(a, aa, b, bb, c, cc); value a, aa, b, bb; real a, aa, b, bb, c, cc;
  rt_deliver(rt_long_multiply(a, aa, b, bb), rt_long_tail, c, cc);

code 31108; procedure LNGDIV(a, aa, b, bb, c, cc); value a, aa, b, bb; real a, aa, b, bb, c, cc;
  rt_deliver(rt_long_divide(a, aa, b, bb), rt_long_tail, c, cc);

begin
  rt_standard_device(60, false);
  rt_standard_device(70, false);
  rt_standard_device(61, true);
  rt_standard_device(71, true)
end
