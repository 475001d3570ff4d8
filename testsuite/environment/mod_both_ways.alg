begin
  integer i;
  i := -7;
  outinteger(1, i mod 4); outinteger(1, mod(i, 4)); outinteger(1, mod(i, 4) mod (3 + mod(1, 2)));
  comment @out -3 1 1;
end
