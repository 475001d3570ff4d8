begin
  comment A value array is a copy with the same bounds, in the type of the formal (4.7.3.1)
    @out 99 1.5 2 -2 3.5 7 yes 3 2 1;
  array x[-1:0, 2:3]; integer array k[1:1]; Boolean array f[1:9];
  procedure change(a); value a; array a; begin a[-1, 3] := 99; outreal(1, a[-1, 3]) end;
  procedure rounded(a); value a; integer array a; begin outreal(1, a[-1, 3]); outreal(1, a[0, 2]) end;
  procedure halved(a); value a; real array a; begin a[1] := a[1] / 2; outreal(1, a[1]) end;
  procedure cleared(a); value a; Boolean array a; a[9] := false;
  procedure nested(a, n); value a, n; integer array a; integer n;
  begin a[1] := n; if n < 3 then nested(a, n + 1); outinteger(1, a[1]) end;
  x[-1, 3] := 1.5; x[0, 2] := -2.5; k[1] := 7; f[9] := true;
  change(x); outreal(1, x[-1, 3]); rounded(x); halved(k); outinteger(1, k[1]);
  cleared(f); if f[9] then outstring(1, "yes ");
  nested(k, 1)
end
