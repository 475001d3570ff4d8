begin
  comment For three processes. The second one tells what it has;
  array whole[1:3, 1:2], mine[0:2, 1:2];
  integer array ranks[1:6], share[0:2], large[1:2];
  integer i, me;
  mpistart;
  me := mpirank;
  if argcount > 0 then
  begin
    if argequal(1, "types") then mpisendreceive(whole, 1, 1, 0, ranks, 1, 2, 0)
    else mpigather(mine, 1, 1, whole, 1, 3, 0)
  end;

  comment Each gets a row, and then its neighbours' as well;
  if me = 0 then for i := 1, 2, 3 do begin whole[i, 1] := 10 * i + 1; whole[i, 2] := 10 * i + 2 end;
  mpiscatter(whole, 1, 3, mine, 1, 1, 0);
  mpisendreceive(mine, 1, 1, me + 1, mine, 0, 0, me - 1);
  mpisendreceive(mine, 1, 1, me - 1, mine, 2, 2, me + 1);
  if me = 1 then outtable(1, mine);
  if me = 0 then mine[1, 1] := mine[1, 2] := 1;
  mpigather(mine, 1, 1, whole, 1, 3, 2);
  mpibroadcast(whole, 1, 3, 2);
  if me = 1 then outtable(1, whole);

  comment Shares of different sizes, and integers that no real holds;
  for i := 0 step 1 until me do share[i] := me;
  mpiallgather(share, 0, me, ranks, 1, 6);
  large[1] := if me = 0 then 9007199254740993 else 1; large[2] := me + 1;
  mpiallsum(large, 1, 1); mpiallmax(large, 2, 2);
  if me = 1 then begin outarray(1, ranks); outstring(1, "\n"); outarray(1, large); outstring(1, "\n") end;
  if me = 2 then mpisend(share, 1, 2, 1);
  if me = 1 then begin mpireceive(large, 1, 2, 2); outarray(1, large) end;
  mpifinish
end
