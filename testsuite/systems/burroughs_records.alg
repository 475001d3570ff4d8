?COMPILE TABLE/TEST ALGOL GO
COMMENT FORMATS, LISTS AND DATA CARDS;                                  DECK0010
BEGIN                                                                   DECK0020
INTEGER N, K; ARRAY A[0:3]; ALPHA NAME; LABEL MORE, DONE;               DECK0030
FILE IN CARD(1,10); FILE OUT LINE 1(1,15);                              DECK0040
FORMAT IN HEAD(I2,X1,A4), ROW(3F4.1);                                   DECK0050
FORMAT OUT TITLE(/"IT""S",X1,A4), PAIRS("AT"/(2(I2,F6.2))),             DECK0060
   WIDE(E10.2,I2,L5);                                                   DECK0070
LIST ALL(FOR K ~ 1 STEP 1 UNTIL N DO A[K]);                             DECK0080
PROCEDURE SHOW(F, G, L); FILE F; FORMAT G; LIST L; WRITE(F, G, L);      DECK0090
MORE: READ(CARD, HEAD, N, NAME)[DONE];                                  DECK0100
   READ(CARD, ROW, ALL);                                                DECK0110
   WRITE(LINE[DBL], TITLE, NAME);                                       DECK0120
   WRITE(LINE, PAIRS, FOR K ~ 1, 2, 3 DO [K, A[K]]);                    DECK0130
   IF NAME = "TEST" THEN SHOW(LINE, ROW, ALL);                          DECK0140
   GO MORE;                                                             DECK0150
DONE: WRITE(LINE[PAGE], WIDE, -1234.5, 100, N = 3);                     DECK0160
   WRITE(LINE, <"END",I2>, N)                                           DECK0170
END.                                                                    DECK0180
 3 TEST
  15-2.5
?END
