begin
  comment @in 9223372036854775807;
  integer i;
  ininteger(0, i);
  begin Boolean array a[-i - 1:i]; a[0] := true end; comment @fault not enough memory;
end
