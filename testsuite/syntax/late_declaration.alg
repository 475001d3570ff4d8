begin
  integer i;
  i := 1;
  real x; comment @error E0017;
  real y;
  x := y
end
