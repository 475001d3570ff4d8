"BEGIN" "INTEGER" I; "REAL" X; "ARRAY" A[1:2, 1:2];
  "PROCEDURE" LAYOUT; FORMAT("(""("ROWS:")",/,2(3S,2(B+D.D),/)")");
  "PROCEDURE" LIST(ITEM); "PROCEDURE" ITEM;
  "FOR" I:= 1, 2 "DO" "BEGIN" ITEM("("R")"); ITEM(A[I,1]); ITEM(I) "END";
  INREAL(70, X); ININTEGER(60, I); A[1,1]:= X; A[2,1]:= -2.25;
  OUTPUT(61, "(""("K=")"ZD,2B+.4D"+2D,/")", I, X);
  OUTPUT(71, "("4(-ZD.DB),*")", A);
  OUTLIST(61, LAYOUT, LIST);
  OUTCHARACTER(61, "("XYZ")", 2);
  OUTPUT(61, "("")", 12.5)
"END"
