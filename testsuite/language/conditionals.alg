begin
  comment Only the chosen branch is evaluated, and a jump into a branch skips the `else` (4.5.3)
    @out -1 0 1 2.5 20 then done;
  integer i; real x;
  for i := -5, 0, 5 do outinteger(1, if i < 0 then -1 else if i = 0 then 0 else 5 % i);
  i := 1;
  x := if i = 0 then 1 else 2.5; outreal(1, x);
  outinteger(1, if if i = 1 then false else true then 10 else 20);
  go to inside;
  if false then inside: outstring(1, "then ") else outstring(1, "else ");
  if false then for i := 1, 2 do outstring(1, "loop ");
  if true then else outstring(1, "else ");
  outstring(1, "done")
end
