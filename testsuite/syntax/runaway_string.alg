begin
  comment @error E0004 3;
  outstring(1, "one);
  outstring(1, "two");
  outstring(1, "three")
end
