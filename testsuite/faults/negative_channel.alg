begin
  outreal(-1, 1); comment @fault channel numbers are not negative;
end
