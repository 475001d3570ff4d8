begin
  comment The X1 has a SUM, and CDC an E;
  SUM := 1; comment @error E0101;
  outreal(1, E); comment @error E0101;
end
