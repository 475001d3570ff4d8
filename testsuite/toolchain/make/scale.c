double scale(double x) { return 10 * x; }
