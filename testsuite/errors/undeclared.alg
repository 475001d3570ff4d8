begin
  integer total;
  totl := 1; comment @error E0101;
  begin integer inner; inner := 1 end;
  total := inner; comment @error E0101;
  comment @stderr totl;
end
