begin
  comment A processor without instructions for it converts vectors by arithmetic. The loop with the
    output does the same one at a time. The numbers lie around every power of two, with both signs,
    so the last two reals are 2^62 and its negative.
    @flags --cpu=x86-64
    @out 0 true
    @holds llvm-ir: bitcast <2 x i64>;
  integer array n, back[1:378]; array x, y[1:378];
  integer k, power, offset, wrong;
  for power := 0 step 1 until 62 do
    for offset := -1, 1, 0 do
    begin
      k := k + 2;
      n[k - 1] := 2 ^ power + offset * (if power < 40 then 1 else 513); n[k] := -n[k - 1]
    end;
  for k := 1 step 1 until 378 do
  begin x[k] := n[k]; y[k] := x[k] - 0.25; back[k] := entier(y[k]) end;
  for k := 1 step 1 until 378 do
    if x[k] != n[k] | back[k] != entier(y[k]) then begin wrong := wrong + 1; outinteger(1, k) end;
  outinteger(1, wrong);
  if back[377] = 2 ^ 62 & back[378] = -2 ^ 62 then outstring(1, "true")
end
