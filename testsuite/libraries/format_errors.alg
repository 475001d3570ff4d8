begin
  outformat(1, "3(D", 1); comment @error E0221;
  outformat(1, "total: D", 1); comment @error E0221;
  outformat(1); comment @error E0211;
  outformat(1, "D", here); comment @error E0212;
here:
end
