"BEGIN"
  FORMAT("("D")"); "COMMENT" @fault no `OUTLIST` is running;
"END"
