real procedure sum(i, n, term); value n; integer i, n; real term;
begin
  real s;
  s := 0;
  for i := 1 step 1 until n do s := s + term;
  sum := s
end;
