"BEGIN" "COMMENT" @flags --math=fast
  @out 11111111;
  "REAL" U, C, CC;
  "PROCEDURE" DPMUL(A, B, C, CC); "CODE" 31103;
  "PROCEDURE" IS(HEAD, TAIL); "VALUE" HEAD, TAIL; "REAL" HEAD, TAIL;
  OUTPUT(61, "("D")", "IF" C = HEAD & ABS(CC - TAIL) <= ABS(TAIL) * "-15 "THEN" 1 "ELSE" 0);
  U:= 2 ** (-30);
  DPADD(1, U * U, C, CC); IS(1, U * U);
  DPSUB(U * U, 1, C, CC); IS(-1, U * U);
  DPMUL(1 + U, 1 + U, C, CC); IS(1 + 2 * U, U * U);
  LNGSUB(C, CC, 1, 0, C, CC); IS(2 * U + U * U, 0);
  "COMMENT" A THIRD IS ROUNDED DOWN BY ONE PART IN 2 ** 54;
  DPDIV(1, 3, C, CC); IS(1 / 3, 2 ** (-54) / 3);
  LNGADD(C, CC, C, CC, C, CC); IS(2 / 3, 2 ** (-53) / 3);
  LNGMUL(1, U * U, 3, U * U, C, CC); IS(3, 4 * U * U);
  LNGDIV(6, 2 * U * U, 2, 0, C, CC); IS(3, U * U)
"END"
