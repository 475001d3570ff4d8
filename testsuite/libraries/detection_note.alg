begin
  vprint(1); write("a");
  newline(1)
end
