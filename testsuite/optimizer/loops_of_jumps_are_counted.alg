begin
  comment Tested first, tested last, and a while element. The second runs once although it is empty.
    @in 30
    @out 465 31 41 465 31
    @lacks ir: goto
    @holds ir: vector(;
  integer n, i; real s;
  ininteger(0, n);
  begin
    array a[1:50];
    i := 1;
  fill: if i <= n then begin a[i] := i; i := i + 1; goto fill end;
    i := 1;
  add: s := s + a[i]; i := i + 1; if i <= n then goto add;
    outreal(1, s); outinteger(1, i);
    i := 40;
  once: a[i] := 0; i := i + 1; if i <= n then goto once;
    outinteger(1, i);
    i := 0; s := 0;
    for i := i + 1 while i <= n do begin a[i] := a[i] / 2; s := s + 2 * a[i] end;
    outreal(1, s); outinteger(1, i)
  end
end
