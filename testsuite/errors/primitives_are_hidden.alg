begin
  outreal(1, rt_read_real(0)); comment @error E0101;
end
