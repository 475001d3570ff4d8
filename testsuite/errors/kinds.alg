begin
  integer i; array a[1:2];
  i := a; comment @error E0202;
  i[1] := 0; comment @error E0202;
  go to i; comment @error E0201;
end
