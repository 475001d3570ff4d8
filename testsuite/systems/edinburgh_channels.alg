b̲e̲g̲i̲n̲ r̲e̲a̲l̲ X;
  INREAL(98, X); OUTREAL(99, X / 2)
e̲n̲d̲
