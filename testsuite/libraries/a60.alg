'begin'
  'comment' @stderr to the side;
  'integer' i, k; 'real' r;
  'procedure' twice(p, x); p(x, x);
  outinteger(1, -3); outreal(1, 0.25); outreal(1, -0.0); write("|\n");
  vprint(42, -1.5, 'true', 'false', "s"); vprint;
  twice(vprint, "ab"); twice(vprint, 1 < 2);
  print(PI, 8, 3); print(PI, 0, 0); write("\n");
  outsymbol(1, "abc", 0); outsymbol(1, "", -33);
  'for' i := 1, 2, 3 'do' 'begin' insymbol(0, "abc", k); outinteger(1, k) 'end';
  r := rand; vprint(r >= 0 'and' r < 1 'and' r != rand);
  outstring(2, "to the side")
'end'
