b̲e̲g̲i̲n̲ i̲n̲t̲e̲g̲e̲r̲ I;
  i̲f̲ I # 1 t̲h̲e̲n̲ OUTINTEGER(99, 4)
e̲n̲d̲
