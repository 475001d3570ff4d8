'begin' 'integer' end, i;
  end := 0;
  'for' i := 1 'step' 1 'until' 7 '/' 2 'do' 'if' 'not' i 'notgreater' 0 'then' end := end + 1;
  outinteger(1, end); outreal(1, 2.5'10'3); outstring(1, `a b\n')
'end' of the program
