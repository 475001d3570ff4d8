begin
  procedure p(a); value b; integer a; ; comment @error E0103;
  procedure q(a); integer a, b; ; comment @error E0103;
  p(1); q(1)
end
