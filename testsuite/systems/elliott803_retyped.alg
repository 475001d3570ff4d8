'PROGRAM' main;
'BEGIN' 'INTEGER' n;
  READ(n);
  'IF' n 'GR' 2 'THEN' Print(PUNCH(3), {ROOT{L}}, sameline, aligned(1, 1), sqrt(n))
'END' 'PROGRAM'
