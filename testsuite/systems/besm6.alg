*name layouts
*call setftn:one,long
*algol
'code':'real'rndm;
'BEGIN' 'integer' N, k; 'real' 'array' a[1:3];
  read(n, a[1]); a[2] := -0.25; a[3] := 1⏨2;
  print(''n = '', n, a[1], n 'le' 3, newline);
  'for' k := 1 'step' 1 'until' 9 'do' print(k);
  'print'(''(2f7.2)'') a;
  'if' rndm(-1) < 1 'then' print(''end  '', newline)
'end'
'eop'
*execute
3, -67
*end file
