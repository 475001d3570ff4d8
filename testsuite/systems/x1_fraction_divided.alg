b̲e̲g̲i̲n̲ r̲e̲a̲l̲ x;
  x := 7.5; print(x ÷ 2)
e̲n̲d̲
