begin
  integer proc half(n); value n; integer n; half := n % 2;
  outinteger(1, half(9))
end
