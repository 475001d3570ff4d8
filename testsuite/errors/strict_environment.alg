begin
  comment @flags --std=iso;
  outinteger(1, argcount); comment @error E0101;
end
