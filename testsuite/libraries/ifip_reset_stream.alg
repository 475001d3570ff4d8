begin
  outsymbol(1, "", -11); comment @fault cannot reset channel 1;
end
