BEGIN INTEGER K; LABEL L;                                               DECK0010
L: K := 3 * 2;                                                          DECK0020
OUTINTEGER(1, K)                                                        DECK0030
END.                                                                    DECK0040
