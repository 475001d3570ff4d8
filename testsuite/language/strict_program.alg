begin
  comment A program without extensions passes the strict standard in silence
    @flags --std=iso -Werror
    @out 15;
  integer i, s;
  procedure add(x, y); value y; integer x, y; x := x + y;
  s := 0;
  for i := 1 step 1 until 5 do add(s, i);
  outinteger(1, s)
end
