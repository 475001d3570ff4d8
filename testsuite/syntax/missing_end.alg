begin
  comment @error E0016 7;
  integer i, j;
  for i := 1, 2 do
  begin
    j := i;
    outinteger(1, j);
  for i := 3, 4 do
  begin
    outinteger(1, i)
  end
end
