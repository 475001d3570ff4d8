begin
  comment
    @with several_files_library.alg
    @out 6;
  outinteger(1, gcd(48, 18))
end
