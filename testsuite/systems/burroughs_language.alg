BEGIN                                                                   DECK0010
DEFINE LIMIT = 3#, FORK = FOR K ~ 1 STEP 1 UNTIL LIMIT DO#;             DECK0020
INTEGER I, K; REAL X; SAVE ARRAY A[0:LIMIT]; % A REMARK; STILL ONE      DECK0030
FILE OUT P(1,15); FORMAT F(6F6.1);                                      DECK0040
REAL PROCEDURE TOTAL(V) "UP TO" (N); VALUE N; ARRAY V[0]; INTEGER N;    DECK0050
   FORWARD;                                                             DECK0060
REAL PROCEDURE TOTAL(V, N); VALUE N; ARRAY V[0]; INTEGER N;             DECK0070
   TOTAL ~ IF N } 0 THEN IF N = 0 THEN V[0] ELSE V[N] + TOTAL(V, N-1)   DECK0080
           ELSE 0;                                                      DECK0090
FORK A[I ~ I + 1] ~ K*2 | 1.  COMMENT SQUARES; ;                        DECK0100
A[I] ~ X ~ I ~ 1.6;                                                     DECK0110
IF X ! 0 THEN IF X { 1 THEN X ~ 7 ELSE X ~ 8.0 DIV 3;                   DECK0120
                                                                     WRIDECK0130
TE(P, F, TOTAL(A, LIMIT), I, X, @2)                                     DECK0140
END.                                                                    DECK0150
