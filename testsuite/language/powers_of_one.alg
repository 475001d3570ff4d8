begin
  comment @out -1 1 1;
  integer j;
  for j := -3, -2 do outinteger(1, (-1) ^ j);
  outinteger(1, 1 ^ j)
end
