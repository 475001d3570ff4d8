begin
  comment Numbers, truth values and strings as parameters and results of the C library's functions;
  real procedure erf(x); value x; real x; code "double erf(double)";
  real procedure scaled(x, n); real x; integer n; code "double ldexp(double x, int exponent);";
  real procedure single root(x); value x; real x; code "float sqrtf(float)";
  integer procedure compare(a, b); string a, b; code "int strcmp(const char *, const char *)";
  integer procedure bytes(s); string s; code "size_t strlen(char const *s)";
  integer procedure number(s); string s; code "int atoi(const char s[])";
  integer procedure swapped(n); value n; integer n; code "uint32_t htonl(uint32_t)";
  Boolean procedure is digit(c); value c; integer c; code "int isdigit(int)";
  real procedure twice(f, x); value x; real procedure f; real x; twice := f(f(x));
  real procedure cube root(x); value x; real x; code "double cbrt(double)";

  outreal(1, erf(0.5)); outreal(1, scaled(1 + 2, -1)); outreal(1, single root(2));
  outinteger(1, sign(compare("a", "b"))); outinteger(1, bytes("four")); outinteger(1, number("-7"));
  outinteger(1, swapped(255));
  if is digit(55) & !is digit(65) then outreal(1, twice(cube root, 512));
  comment @out 0.520499877813 1.5 1.41421353817 -1 4 -7 4278190080 2;
  outreal(1, scaled(1, 2 ^ 31)); comment @fault the integer 2147483648 does not fit in the C function's `int`;
end
