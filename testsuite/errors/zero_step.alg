begin
  integer i; real x;
  for i := 1 step 0 until 0 do goto second; comment @warning E0406;
second:
  for x := 1 step 0.0 until 0 do goto last; comment @warning E0406;
last:
  for i := 1 step 1 until 0 do
end
