begin
  comment @warning E0011 5;
  comment @error E0101 5;
  integer i, j;
  i := j
  j := 1
end
