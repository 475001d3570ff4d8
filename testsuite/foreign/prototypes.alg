begin
  procedure a; code "puts"; comment @error E0231;
  procedure b(x); real x; code "void f(double, double)"; comment @error E0231;
  procedure c(x); real x; code "void f(int)"; comment @error E0231;
  procedure d(x); real x; code "void f(long double)"; comment @error E0231;
  procedure e(x); array x; code "void f(double)"; comment @error E0231;
  procedure f(x); array x; code "void f(double **)"; comment @error E0231;
  procedure g(x); value x; array x; code "void f(double *)"; comment @error E0231;
  procedure h(s); string s; code "void f(char *)"; comment @error E0231;
  procedure i(s); string s; code "int printf(const char *, ...)"; comment @error E0231;
  procedure j(x); code "void f(double)"; comment @error E0231;
  procedure k(p); value p; integer p; code "void free(void *)"; comment @error E0231;
  procedure l(p); procedure p; code "void f(void *)"; comment @error E0231;
  real procedure m; code "void f(void)"; comment @error E0231;
  real procedure n; code "double *f(void)"; comment @error E0231;
  real procedure o; code "double (void)"; comment @error E0231;
end
