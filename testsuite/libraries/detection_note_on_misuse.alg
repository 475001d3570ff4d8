begin
  comment @stderr the `x1` library, which has a `SUM`;
  outreal(1, SUM); comment @error E0211;
end
