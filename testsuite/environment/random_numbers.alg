begin
  comment @flags --parallel=0
    @holds ir: algol_parallel
    @holds llvm-ir-raw: call <...@uniformat.x
    @in 100000;
  integer n, i, saved; real x, y, mean, square, fourth, mixed;
  procedure check(b); value b; Boolean b; outinteger(1, if b then 1 else 0);
  ininteger(0, n);

  comment The upper 52 bits of e169c58d6627e8d5, the known answer for a key and a counter of zero;
  outinteger(1, entier(uniform * 2.0 ^ 52)); outinteger(1, randomcount);
  outstring(1, "\n"); comment @out 3965510435103358 1;

  setrandom(42, 7);
  check(uniform = uniformat(42, 7)); check(normal = normalat(42, 8));
  saved := randomcount; x := normal; y := uniform;
  setrandom(42, saved); check(normal = x & uniform = y & randomcount = 11);
  check(uniformat(42, 7) != uniformat(43, 7));
  outstring(1, "\n"); comment @out 1 1 1 1;

  begin
    array u, z[1:n];
    for i := 1 step 1 until n do begin u[i] := uniformat(5, i); z[i] := normalat(5, i) end;
    setrandom(5, 1); saved := 0;
    for i := 1 step 1 until n do if uniform != u[i] | u[i] <= 0 | u[i] >= 1 then saved := saved + 1;
    check(saved = 0);
    for i := 1 step 1 until n do
    begin
      mean := mean + z[i] / n; square := square + z[i] ^ 2 / n; fourth := fourth + z[i] ^ 4 / n;
      mixed := mixed + (u[i] - 0.5) * z[i] ^ 2 / n
    end
  end;
  comment Each bound is about four standard errors;
  check(abs(mean) < 0.013); check(abs(square - 1) < 0.018); check(abs(fourth - 3) < 0.13);
  check(abs(mixed) < 0.007);
  comment @out 1 1 1 1 1;
end
