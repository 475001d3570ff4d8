begin
  integer i; real x; Boolean b;
  i := true; comment @error E0201;
  b := 1; comment @error E0201;
  if i then x := 1; comment @error E0201;
  i := x % 2; comment @error E0201;
  x := 1 + b; comment @error E0201;
  b := b & x; comment @error E0201;
end
