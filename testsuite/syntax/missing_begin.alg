begin
  comment @error E0016 4;
  integer i, j;
  for i := 1, 2 do
    j := i;
    outinteger(1, j)
  end;
  outinteger(1, i)
end
