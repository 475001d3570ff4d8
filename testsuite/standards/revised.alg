begin
  comment @flags --std=revised
    @out 0.25 passed;
  switch s := 10;
  real procedure apply(f, x); apply := f(x);
  outreal(1, apply(abs, 2 ^ (-2)));
  goto s[2];
  outstring(1, "passed");
10:
end
