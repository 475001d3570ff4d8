!begin
  !real !procedure time;
    !KDF9 2/0/0/0; SET 17; OUT; !EXIT;
    !ALGOL;
  outreal(1, time)
!end
