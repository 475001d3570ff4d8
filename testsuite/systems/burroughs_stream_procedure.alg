BEGIN REAL X;                                                           DECK0010
STREAM PROCEDURE MOVE(A, B); BEGIN SI ~ A; DI ~ B; DS ~ 8 CHR END;      DECK0020
X ~ X.[6:6]                                                             DECK0030
END.                                                                    DECK0040
