begin
  array a[1:1];
  procedure p(x); value x; real x; outreal(1, x);
  p(1, 2); comment @error E0211;
  p(true); comment @error E0212;
  p(a); comment @error E0212;
  p("text"); comment @error E0212;
end
