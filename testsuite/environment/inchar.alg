begin
  comment The input is b, z, a two-byte letter, NUL, CR LF and a
    @out 2 0 3 6 4 1;
  integer k;
  for k := k while !eofchar(0) do begin inchar(0, "abé\na", k); outinteger(1, k) end
end
