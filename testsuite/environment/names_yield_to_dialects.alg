begin
  comment `PI` still selects A60, whose numbers have a blank on both sides, and `max` selects nothing;
  real procedure min(x); value x; real x; min := -x;
  outreal(1, max(PI, 1)); outreal(1, min(pi - 3) + fma(0.1, 10, -1));
  comment @out  3.14159265359  -0.14159265359;
end
