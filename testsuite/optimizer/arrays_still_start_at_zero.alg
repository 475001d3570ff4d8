begin
  comment The first array is assigned whole, in pieces, and needs no zeros. The second has a gap, and
    the third is read early: each time round they must start at zero again.
    @in 600
    @out 700 699 600 700 699 600
    @holds llvm-ir-raw: %whole = call...@algol_array_new_unfilled(
    @holds llvm-ir-raw: %gap = call...@algol_array_new(
    @holds llvm-ir-raw: %early = call...@algol_array_new(;
  integer m, round;
  ininteger(0, m);
  for round := 1 step 1 until 2 do
  begin
    array whole, gap[1:m + 100], early[1:m]; integer i; real a, b, c;
    for i := 1 step 1 until m do begin whole[i] := 1; gap[i] := 1 end;
    whole[m + 1] := 1;
    for i := 100 step -1 until 2 do begin whole[m + i] := 1; gap[m + i] := 1 end;
    for i := 1 step 1 until m do early[i] := early[i] + 1;
    for i := 1 step 1 until m + 100 do begin a := a + whole[i]; b := b + gap[i]; gap[i] := 5 end;
    for i := 1 step 1 until m do c := c + early[i];
    outreal(1, a); outreal(1, b); outreal(1, c)
  end
end
