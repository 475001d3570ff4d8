begin
  comment The bounds are too far from zero for the test before the loop, so its checked copy runs.
    LLVM could take the checks out of that, vectorize it, and load a[i] after the store.
    Half of the hundred elements give 1, and the others 1000.
    @in 2199023255552 100
    @out 50050
    @holds llvm-ir: asm sideeffect
    @levels -O0 -O2 -O3;
  integer base, n, i; real t, sum;
  ininteger(0, base); ininteger(0, n);
  begin
    array a, b, c[base + 1:base + n];
    for i := base + 1 step 1 until base + n do begin a[i] := 1; c[i] := i - i % 2 * 2 end;
    outstring(1, "");
    for i := base + 1 step 1 until base + n do
    begin t := 1000; if c[i] > 0 then begin t := a[i]; a[i] := -1 end; b[i] := t end;
    outstring(1, "");
    for i := base + 1 step 1 until base + n do sum := sum + b[i];
    outreal(1, sum)
  end
end
