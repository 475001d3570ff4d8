begin
  integer array a[1:5], none[1:0];
  integer i;
  for i := 1 step 1 until 5 do a[i] := i;
  outformat(1, "'a =', (zd), /", a); comment @out a = 1 2 3 4 5;
  outformat(1, "(2(zd), /), 'end', /", a); comment @out  1 2
    @out  3 4
    @out  5
    @out end;
  outformat(1, "(5(zd), /)", a, a); comment @out  1 2 3 4 5
    @out  1 2 3 4 5;
  outformat(1, "d, (zd), ' sum', zzd, (b, d.d), /", 5, a, 15, 1, 2); comment @out 5 1 2 3 4 5 sum 15 1.0 2.0;
  outformat(1, "'[', (' x', zd), ']', zd, /", none, 0); comment @out [] 0;
end
