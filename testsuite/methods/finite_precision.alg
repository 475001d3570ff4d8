begin
  comment Methods that must mind rounding, overflow and underflow, and a band matrix.
    @with check.alg
    @out quadratic newton monotone overflow underflow band;
  real procedure length(n, v); value n; integer n; array v;
  begin
    integer k; real scale, sum;
    for k := 1 step 1 until n do if abs(v[k]) > scale then scale := abs(v[k]);
    for k := 1 step 1 until n do sum := sum + (v[k] / scale) ^ 2;
    length := scale * sqrt(sum)
  end;

  real x, next, p, bound, a, b, t; integer k;
  array v[1:2], band[1:99, -1:1], right[1:100];

  comment The small root of x^2 - 2#9 x + 1 comes from the large one;
  check("quadratic", 1 / (#9 + sqrt(#18 - 1)), 5#-10, #-24);

  comment Newton's method stops when the residual is below its own rounding error;
  x := 2;
again:
  p := x ^ 3 - 2; bound := epsilon * (x ^ 3 + 2);
  if abs(p) > bound then begin x := x - p / (3 * x * x); goto again end;
  check("newton", x, 1.2599210498948732, #-15);

  comment Heron's iterates fall until rounding stops them;
  x := 3;
  for next := (x + 3 / x) / 2 while next < x do x := next;
  check("monotone", x, 1.7320508075688772, 3#-16);

  comment The convergents of the golden ratio are scaled down before they overflow;
  a := b := 1;
  for k := 1 step 1 until 5000 do
  begin
    t := a + b; b := a; a := t;
    if a > #300 then begin a := a * #-300; b := b * #-300 end
  end;
  check("overflow", a / b, 1.618033988749895, #-15);

  v[1] := 3#-200; v[2] := 4#-200;
  check("underflow", length(2, v), 5#-200, #-214);

  comment The second difference of k (100 - k) is -2;
  for k := 1 step 1 until 99 do begin band[k, -1] := band[k, 1] := -1; band[k, 0] := right[k] := 2 end;
  for k := 2 step 1 until 99 do
  begin
    t := band[k, -1] / band[k - 1, 0];
    band[k, 0] := band[k, 0] - t * band[k - 1, 1]; right[k] := right[k] - t * right[k - 1]
  end;
  for k := 99 step -1 until 1 do right[k] := (right[k] - band[k, 1] * right[k + 1]) / band[k, 0];
  check("band", right[30], 2100, #-9)
end
