b̲e̲g̲i̲n̲
  PUNCH(3);
  PRINT(“n =”, SAME LINE, DIGITS(1), 7)
e̲n̲d̲
