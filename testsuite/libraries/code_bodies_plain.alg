real procedure half(x); value x; real x; half := x / 2;
