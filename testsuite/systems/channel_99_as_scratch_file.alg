b̲e̲g̲i̲n̲ r̲e̲a̲l̲ X;
  OUTREAL(99, 5); INREAL(99, X); OUTREAL(1, X + 1)
e̲n̲d̲
