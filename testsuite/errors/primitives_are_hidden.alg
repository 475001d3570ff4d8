begin
  outreal(1, rt_read_real(0)); comment @status 1;
end
