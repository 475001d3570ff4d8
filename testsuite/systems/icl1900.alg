'BEGIN'
  WRITETEXT('('PI%IS'('S')'')'); PRINT(4 * ARCTAN(1), 1, 3)
'END'
