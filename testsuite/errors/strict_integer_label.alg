begin
  comment @flags --std=iso;
  10: ; comment @error E0301;
end
