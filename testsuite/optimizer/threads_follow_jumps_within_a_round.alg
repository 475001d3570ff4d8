begin
  comment The first loop's jumps stay within a round, and its inner step is known only at run time.
    In the second, a jump enters a branch whose condition is false, so the rounds meet in y[1].
    @flags --parallel=0
    @env ALGOL_THREADS=3
    @in 30 2
    @out 118 30
    @holds ir: procedure i.threads(
    @lacks ir: procedure k.threads(;
  integer n, stride, i, j, k, x, steps;
  ininteger(0, n); ininteger(0, stride);
  begin
    integer array y[1:30];
    for i := 1 step 1 until n do
    begin
      x := i; steps := 0;
      if x % 2 * 2 = x then goto even;
    odd: if x = 1 then goto done;
      x := 3 * x + 1; steps := steps + 1;
    even: x := x % 2; steps := steps + 1;
      if x % 2 * 2 = x then goto even;
      goto odd;
    done: for j := 1 step stride until i % 2 do steps := steps + 1;
      y[i] := steps
    end;
    outinteger(1, y[27]);
    for k := 1 step 1 until 30 do
    begin
      if k > stride - 1 then goto inside;
      if k < 2 then begin x := 0; inside: y[1] := y[1] + 1 end
    end;
    outinteger(1, y[1])
  end
end
