begin
  outreal(0, 1); comment @fault cannot write to channel 0;
end
