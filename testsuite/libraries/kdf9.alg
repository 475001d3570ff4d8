!begin
  !integer f; !real x;
  open(20); open(30); f := format({-ndd.ddc});
  x := read(20); close(20);
  writetext(30, {x$=}); space(30, 2); write(30, f, x);
  write(10, format({2s+d.dd~+nd}), 1234); newline(0, 2);
  output(30, 0.5); close(30);
  writetext(30, {still$open})
!end
