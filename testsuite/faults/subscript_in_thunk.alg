begin
  comment The element is sought when the formal is used, not at the call
    @in 3
    @out entered;
  integer i; array a[1:2];
  procedure show(x); real x; begin outstring(1, "entered"); outreal(1, x) end;
  ininteger(0, i);
  show(a[i]); comment @fault 3 is not within 1:2;
end
