begin
  comment @in 1000000000000000;
  integer i;
  ininteger(0, i);
  begin own real array a[1:i]; a[i] := 1 end; comment @fault not enough memory;
end
