begin
  comment @flags --std=iso;
  integer array a[1:1];
  for a[1] := 1 do ; comment @error E0301;
end
