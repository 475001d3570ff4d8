begin
  array a[1:2, 1:2];
  a[1] := 0; comment @error E0203;
end
