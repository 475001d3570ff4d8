begin
  go to inside; comment @error E0101;
  begin integer i; inside: i := 1 end
end
