begin
  comment A formal called by name needs no specification
    @out 5 2.5 text 9 16 out;
  integer i; array a[1:1];
  procedure assign(x, v); x := v;
  procedure say(s); outstring(1, s);
  procedure element(b); outreal(1, b[1]);
  procedure apply(f); outreal(1, f(256));
  procedure leave(l); go to l;
  assign(i, 5); outinteger(1, i); assign(a[1], 2.5); outreal(1, a[1]);
  say("text "); a[1] := 9; element(a); apply(sqrt); leave(out);
  say("wrong ");
out: say("out")
end
