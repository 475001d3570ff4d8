begin
  comment Written powers that no integer can hold are reals
    @out 1e+20 3e+30 0.125 true;
  procedure show(x); outreal(1, x);
  outreal(1, 10 ^ 20); outreal(1, 3 * 10 ^ 30 + 1);
  show(2 ^ (-3));
  if 2 ^ (-1) > 0 then outstring(1, "true")
end
