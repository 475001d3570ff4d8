begin
  outformat(1, "D", "text"); comment @fault needs a number here;
end
