begin
  comment @flags --dialect=cdc
    @env FILE_61=listing
    @out 2 1;
  integer n;
  outinteger(61, 1); outinteger(71, 2); ininteger(61, n); outinteger(1, n)
end
