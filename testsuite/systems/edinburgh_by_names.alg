b̲e̲g̲i̲n̲ i̲n̲t̲e̲g̲e̲r̲ W;
  W := READ; PRINT(W, W, 0); NEWLINE; PRINT(0.5, 1, 1)
e̲n̲d̲
