begin
  comment @flags --cpu=x86-64-v3 --parallel=0
    @holds llvm-ir-raw: %top.lanes = alloca <
    @holds llvm-ir-raw: %low.lanes = alloca <
    @holds ir: algol_parallel
    @in 1003 500
    @out 501 0 -501 -0 1 nan 500 0;
  integer n, middle;
  ininteger(0, n); ininteger(0, middle);
  begin
    array a, zeros[1:n];
    integer i, count; real top, low, both;
    for i := 1 step 1 until n do a[i] := i - middle - 2;
    zeros[middle] := -zeros[middle];

    top := -1000;
    for i := 1 step 1 until n do top := max(top, a[i]);
    outreal(1, top);
    low := 1000;
    for i := 1 step 1 until n do if a[i] > -1 then low := min(a[i], 7, low);
    outreal(1, low);
    top := -1000;
    for i := 1 step 1 until 1 + n % 1000 do top := max(a[i] - i + 1, top);
    outreal(1, top);
    low := 1;
    for i := 1 step 1 until n do low := min(low, zeros[i]);
    outreal(1, low);

    comment One variable under both is no reduction;
    both := 0;
    for i := 1 step 1 until n do begin both := max(both, a[i]); both := min(both, 1) end;
    outreal(1, both);

    a[middle] := zeros[1] / zeros[1];
    top := 0; count := 0;
    for i := 1 step 1 until n do
    begin top := max(top, abs(a[i])); if isnan(a[i]) then count := max(count, i) end;
    outreal(1, top); outinteger(1, count);
    outinteger(1, if isfinite(a[middle]) | isfinite(1 / zeros[1]) | !isfinite(maxreal) then 1 else 0)
  end
end
