begin
  comment An element that is read under a condition, or in a loop's last few rounds, and then
    overwritten, gives its old value. The 67 elements that are taken add up to 3367.
    @levels -O0 -O2 -O3
    @in 100
    @out 3598 1616 3598 1616;
  integer n, i; real t, u;
  ininteger(0, n);
  begin
    array a, b, c[1:n];
    procedure fill;
      for i := 1 step 1 until n do begin a[i] := i; c[i] := i - i % 3 * 3 end;
    procedure total(x); array x;
    begin real s; for i := 1 step 1 until n do s := s + x[i]; outreal(1, s) end;
    fill; outstring(1, "");
    for i := 1 step 1 until n do
    begin t := 7; if c[i] > 0 then begin t := a[i]; a[i] := -1 end; b[i] := t end;
    outstring(1, ""); total(b); total(a);
    fill; outstring(1, "");
    for i := 1 step 1 until n do
    begin
      t := 7; u := -1;
      if c[i] > 0 then begin t := a[i]; a[i] := u; u := t; b[i] := u end else b[i] := t
    end;
    outstring(1, ""); total(b); total(a)
  end
end
