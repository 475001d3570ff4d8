begin
  comment Jensen's device, between objects;
  real procedure sum(i, n, term); value n; integer i, n; real term; code;
  real procedure scale(x); value x; real x; code "double scale(double)";
  integer i, j;
  outreal(1, scale(sum(i, 3, sum(j, i, square(j)))))
end
