begin
  comment @in aé?
    @out 1 195 169 -1 -1
    @out     2.50000000000 é
    @out -1 2 3 4 0 5 1.5 -1 3 yes
    @out 7 8 -1;
  integer array n[-1:2]; real array r[1:1, 3:4]; Boolean array b[0:5];
  integer k, file; real x;
  inchar(0, "ab", k); outinteger(1, k); outinteger(1, raw_in(0)); outinteger(1, raw_in(0));
  inchar(0, "ab", k); outinteger(1, k); raw_in(0); outinteger(1, raw_in(0)); newline(1);
  outreal_16_11(1, 2.5); raw_out(1, 195); raw_out(1, 169); space(1); newline(1);
  for k := i_lwb(n, 1), i_upb(n, 1), r_lwb(r, 2), r_upb(r, 2), b_lwb(b, 1), b_upb(b, 1) do outinteger(1, k);
  outreal(1, fabs(-1.5)); outinteger(1, SIGNE(-2)); outreal(1, RAC2(9));
  x := random;
  if isinfinite(-2 * maxreal) and not isinfinite(maxreal) and x > 0 and x != random then outstring(1, "yes");
  newline(1);
  file := open_file("notes", 1); outinteger(file, 7); close_file(file);
  file := open_file("notes", 2); outinteger(file, 8); close_file(file);
  file := open_file("notes", 0);
  for x := 1, 2 do begin ininteger(file, k); outinteger(1, k) end;
  outinteger(1, open_file("absent", 0));
  k := i_upb(n, 2); comment @fault no dimension 2;
end
