begin
  comment Only the KDF9 has a newline with two parameters.
    @out 1
    @out
    @out 2;
  outinteger(30, 1); newline(30, 2); outinteger(30, 2)
end
