!begin !library A0, A6;
  outstring(1, {two $ words{c}});
  !if 1 !ne 2 !then outinteger(1, 2 !up 3)
!end
|
