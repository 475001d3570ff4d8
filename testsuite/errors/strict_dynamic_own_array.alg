begin
  comment @flags --std=iso;
  integer n;
  n := 1;
  begin
    own real array a[1:n]; comment @error E0301;
    a[1] := 0
  end
end
