begin
  integer n;
  array a[1:n]; comment @error E0104;
  a[1] := 0
end
