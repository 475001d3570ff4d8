begin
  comment @flags --dialect=ifip
    @out 1 2 3 4 5;
  procedure echo; begin real x; inreal(3, x); outreal(1, x) end;
  outreal(3, 1); outreal(3, 2); outreal(3, 3); echo;
  outreal(3, 4); echo; echo; echo;
  if eof(3) then outreal(3, 5);
  echo
end
