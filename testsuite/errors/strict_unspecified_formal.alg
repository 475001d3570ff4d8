begin
  comment @flags --std=iso;
  procedure p(x); outreal(1, x); comment @error E0301;
  p(1)
end
