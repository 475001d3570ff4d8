begin
  array a(1:3); comment @error E0015;
  integer i;
  i = 1; comment @error E0013;
  for i = 1 step 1 until 3 do; comment @error E0013;
  if i := 1 then i := 2; comment @error E0013;
  a(i) := 0; comment @error E0015;
  if i = 1 then if i = 2 then i := 3; comment @error E0014;
  if i = 1 then for i := 1 do i := 2 else i := 3; comment @error E0014;
  i := if i = 1 then if i = 2 then 3 else 4 else 5; comment @error E0014;
  i := 1O; comment @error E0010;
  comment @stderr was the digit 0 meant;
  i := i * -1; comment @error E0010;
  if 1 < i < 3 then; comment @error E0010;
  i := 9223372036854775808; comment @error E0003;
  i := i $ 2; comment @error E0001;
end
