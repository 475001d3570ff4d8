begin
  outinteger(1, 9223372036854775808); comment @error E0003;
  outreal(1, 1#309); comment @error E0003;
end
