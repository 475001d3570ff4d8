begin
  comment The loop has 2 to the 64th iterations, one more than can be counted. The first one faults.
    @in 9223372036854775807;
  integer top, i; real s;
  ininteger(0, top);
  for i := -top - 1 step 1 until top do
    s := s + sin(sqrt(i)); comment @fault sqrt;
  outreal(1, s)
end
