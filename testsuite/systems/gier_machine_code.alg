algol<
b̲e̲g̲i̲n̲ r̲e̲a̲l̲ t;
  c̲o̲d̲e̲ t;
  1, 37; zl, grf p−1 ;
  e̲;
e̲n̲d̲
t<
