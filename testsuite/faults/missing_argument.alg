begin
  outreal(1, argreal(1)); comment @fault there is no argument 1;
end
