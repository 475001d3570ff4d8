begin
  outchar(1, "abc", 4); comment @fault no character 4 in a string of length 3;
end
