begin
  comment @in 3;
  integer k; switch s := a, b;
  ininteger(0, k);
  go to s[k]; comment @fault the switch `s` has no entry 3;
a: b:
end
