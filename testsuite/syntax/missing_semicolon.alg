begin
  comment @error E0011 5;
  comment @error E0011 6;
  integer i, j;
  i := 1
  j := i + j
  i := j
end
