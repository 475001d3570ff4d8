begin
  comment @args base
    @stderr done
    @status 7;
  integer k; real x;
  procedure say(b); value b; Boolean b; outinteger(1, if b then 1 else 0);
  k := 42;
  say(fileexists("run%04d.csv", k));
  openout(2, "run%04d.csv", k); outexact(2, 0.1 + 0.2); closefile(2);
  say(fileexists("run0042.csv")); say(fileexists("%s%04d.csv", "run", k));
  openappend(2, "run0042.csv"); outexact(2, maxint);
  renamefile(2, "%a_%g.txt", 1, 0.25);
  say(fileexists("run0042.csv"));
  openin(3, "base_0.25.txt"); inreal(3, x); ininteger(3, k);
  say(x = 0.1 + 0.2); say(k = maxint); say(eof(3));
  outexact(1, x); outexact(1, 1#22);
  comment @out 0 1 1 0 1 1 1 0.30000000000000004 1e+22;
  outstring(stderr, "done");
  exit(7);
  outstring(1, "not reached")
end
