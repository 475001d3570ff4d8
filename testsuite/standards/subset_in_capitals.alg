'BEGIN'
  'COMMENT' @flags --std=ifip-subset
    @out 1 2;
  'ARRAY' A[1:2];
  A[1] := 1; A[2] := SQRT(4);
  OUTARRAY(1, A)
'END'
