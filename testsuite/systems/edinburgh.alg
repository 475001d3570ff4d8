b̲e̲g̲i̲n̲ r̲e̲a̲l̲ a̲r̲r̲a̲y̲ A(/1:2/); i̲n̲t̲e̲g̲e̲r̲ N;
  p̲r̲o̲c̲e̲d̲u̲r̲e̲ SPACES(N); v̲a̲l̲u̲e̲ N; i̲n̲t̲e̲g̲e̲r̲ N; e̲x̲t̲e̲r̲n̲a̲l̲;
  p̲r̲o̲c̲e̲d̲u̲r̲e̲ SHOW(S); s̲t̲r̲i̲n̲g̲ S; WRITETEXT(S);
  COPYTEXT({**}); N := READ; A(/1/) := READ; A[2] := &-2;
  WRITE TEXT('(''('C2S')'N%IS')'); PRINT(N '/' 2, 2, 0); SHOW(<AND>); SPACES(1); SPACE;
  i̲f̲ N # 0 t̲h̲e̲n̲ PRINT(A[1], 2, 2); PRINT(A[2], 0, 1); NEWLINE;
  OUTPUT(2.5&2); PRINTCH(CODE({Z})); PRINTCH(NEXTCH); SKIPCH; PRINTCH(READCH)
e̲n̲d̲
