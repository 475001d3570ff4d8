begin
  comment @warning E0012 7;
  comment @out 1;
  integer i;
  begin
    i := 1
  end
  i := 2;
  outinteger(1, i)
end
