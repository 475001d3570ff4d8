begin
  comment @in 2
    @in n,m
    @in 1,100
    @in 2,9007199254740993;
  integer array pairs[1:2, 1:2];
  array column[0:3], cube[1:2, 1:1, 1:2];
  integer n;
  ininteger(0, n);
  outinteger(1, tablerows(0)); outinteger(1, tablecolumns(0)); outinteger(1, tablerows(0));
  intable(0, pairs);
  outinteger(1, tablerows(0)); outstring(1, "\n"); comment @out 2 2 2 0;
  outtable(1, pairs, "n m"); comment @out n m
    @out 1 100
    @out 2 9007199254740993;

  comment What would look like thousands is read back too;
  pairs[2, 2] := 200;
  outtable(2, pairs); intable(2, cube);
  outtable(1, cube); comment @out 1, 100
    @out 2, 200;

  cube[1, 1, 1] := 1.125; outtable(2, cube, "a;b"); intable(2, cube); outexact(1, cube[1, 1, 1]);
  outstring(1, "\n"); comment @out 1.125;

  outstring(2, "1 2.5 nan -0"); intable(2, column);
  outtable(1, column); comment @out 1
    @out 2.5
    @out nan
    @out -0;
  outstring(2, "1 2 3");
  intable(2, column); comment @fault 1 row and 3 columns;
end
