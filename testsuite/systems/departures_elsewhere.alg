begin
  comment Each of these is allowed by some dialect, and not by this one;
  real x; integer i; Boolean b;
  if x then i := 1; comment @error E0201;
  i := x % 2; comment @error E0201;
  for b := true, false do i := 1; comment @error E0201;
  i := x := 1; comment @error E0201;
end
