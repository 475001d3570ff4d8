b̲e̲g̲i̲n̲
  i̲n̲t̲e̲g̲e̲r̲ i; r̲e̲a̲l̲ x;
  print(1, 2.5, 1 / 3); TAB; print(-4); SPACE(2); PRINTTEXT(`a `b''); NLCR;
  FIXT(3, 1, 7.5); FIXT(2, 0, -0.6); ABSFIXT(2, 2, -3.125); FIXT(1, 0, 250); NLCR;
  FLOT(3, 2, 250); FLOT(2, -0.00999); NLCR;
  f̲o̲r̲ i := 9, 10, 37, 66, 80, 87, 92, 93, 98, 103, 121, 122, 119 d̲o̲ PRSYM(i);
  print(read);
  f̲o̲r̲ i := 1 s̲t̲e̲p̲ 1 u̲n̲t̲i̲l̲ 4 d̲o̲ b̲e̲g̲i̲n̲ SPACE(1); print(RESYM) e̲n̲d̲; NLCR;
  print(SUM(i, 1, 4, i × i), EVEN(-4), EVEN(-3), XEEN(7)); NLCR;
  SETRANDOM(0.5); x := RANDOM; SETRANDOM(0.5);
  i̲f̲ x = RANDOM ∧ x ≠ RANDOM ∧ TIMEOFDAY ≥ 0 ∧ TIMEOFDAY < 86400 t̲h̲e̲n̲ PRINTTEXT(`yes')
e̲n̲d̲
