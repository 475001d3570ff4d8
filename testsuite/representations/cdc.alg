"BEGIN"
  "IF" ^ 7 // 2 ^= 3 "THEN" outreal(1, HALF(25"-2))
"END"
