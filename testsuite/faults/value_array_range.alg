begin
  comment @fault 1e+30 does not fit in an integer;
  array a[1:2];
  procedure p(k); value k; integer array k; outinteger(1, k[1]);
  a[2] := 1#30; p(a)
end
