begin
  real x;
  inreal(7, x); comment @fault cannot read from channel 7 (the file `FILE_7`);
end
