begin
  comment @in 4294967296;
  integer i;
  ininteger(0, i);
  begin array a[1:i, 1:i]; a[i, i] := 1; outreal(1, a[i, i]) end; comment @fault not enough memory;
end
