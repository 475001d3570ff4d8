begin
  integer k;
  inchar(0, "a", k); comment @fault the input ends where a character is expected;
end
