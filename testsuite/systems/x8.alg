b̲e̲g̲i̲n̲
  PRINT(-3); PRINT(0.5); PRINTTEXT(«|»); NLCR;
  PUTEXT({a b}); space(2); FIXP(2, 0, 7.0 ÷ 2); EXIT; NLCR; PRINT(1)
e̲n̲d̲
