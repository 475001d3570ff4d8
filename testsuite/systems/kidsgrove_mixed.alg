!begin !integer i;
  !for i := 1, 2, 3 !do !if i_>2 !and i _< 2 !then writetext(30, {two}) !else writetext(30, {-})
!end
|
