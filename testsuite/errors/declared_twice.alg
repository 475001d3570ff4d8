begin
  integer x;
  real x; comment @error E0102;
  here: ;
  here: ; comment @error E0102;
end
