BEGIN ARRAY A[0:1], B[1:2]; REAL T; FILE C(1,10), P 1(1,15);            DECK0010
FORMAT F(2F4.1);                                                        DECK0020
PROCEDURE SHOW(U, V); ARRAY U[*], V[1]; WRITE(P, F, U[*]);              DECK0030
READ(C, F, A[*]);                                                       DECK0040
IF T ~ A[1] = 2 AND T > 1 THEN SHOW(A[*], B);                           DECK0050
SHOW(B, A)                                                              DECK0060
END.                                                                    DECK0070

 LABEL  000000000C      0010000001
 1.5 2.0
