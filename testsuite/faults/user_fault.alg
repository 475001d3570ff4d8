begin
  comment @out before;
  outstring(1, "before");
  fault("singular at pivot", 2.5); comment @fault singular at pivot 2.5;
end
