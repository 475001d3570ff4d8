begin
  comment @flags --dialect=a60
    @out  1  2;
  outinteger(1, 1); outinteger(1, 2)
end
