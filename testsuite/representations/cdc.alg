"BEGIN" "REAL" "PROCEDURE" HALF(X); "VALUE" X; "REAL" X; "CODE" 90001;
  "IF" ^ 7 // 2 ^= 3 "THEN" outreal(1, HALF(25"-2))
"END"
