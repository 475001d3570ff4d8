'begin' 'boolean' b;
  'for' b := 'true', 'false' 'do' outinteger(1, 'if' b 'then' 1 'else' 0); outstring(1, `.\n')
'end'
