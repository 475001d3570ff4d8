integer procedure remainder(a, b); value a, b; integer a, b;
  remainder := a - a % b * b;

integer procedure gcd(a, b); value a, b; integer a, b;
  gcd := if b = 0 then a else gcd(b, remainder(a, b));
