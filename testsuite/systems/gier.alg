algol,n<
b̲e̲g̲i̲n̲ i̲n̲t̲e̲g̲e̲r̲ k;
  select(17);
  writetext(«table»); writecr;
again:
  k := k + 1;
  write(«−ndd.dd», k / 4 − 0.5, 2 ⭡ k); write(«+d.dd@−d», 1500 × k); writeinteger(«p», k); writechar(49);
  writecr;
  i̲f̲ k < 2 t̲h̲e̲n̲ g̲o̲_t̲o̲ again
e̲n̲d̲;
t<
