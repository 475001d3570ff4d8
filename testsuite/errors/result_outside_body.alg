begin
  integer procedure f; f := 1;
  f := 2; comment @error E0204;
end
