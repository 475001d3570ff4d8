begin
  comment @args ten;
  outinteger(1, arginteger(1)); comment @fault argument 1: `ten` is not an integer;
end
