begin
  comment @in 1000000000000000;
  integer i;
  ininteger(0, i);
  begin array a[1:i]; a[i] := 1; outreal(1, a[i]) end; comment @fault not enough memory for the array `a` with the bounds [1:1000000000000000];
end
