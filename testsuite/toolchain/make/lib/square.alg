real procedure square(x); value x; real x; square := x * x;
