begin
  comment x[i] = -(i - 37)^2 for i up to 70, and x[61] equals the top. The first search keeps the
    first of equals, and the second the last. The third keeps the least through a function.
    @in 70
    @out 37 61 -1296
    @holds ir: count j := 2 step 1 until n vector(
    @holds ir: count k := 1 step 1 until n vector(
    @holds ir: count l := 1 step 1 until n vector(;
  integer n, i, j, k, l, place; real top;
  real procedure min(a, b); value a, b; real a, b; min := if a < b then a else b;
  ininteger(0, n);
  begin
    array x[1:n];
    for i := 1 step 1 until n do x[i] := -(i - 37) * (i - 37);
    x[61] := 0;
    top := x[1]; place := 1;
    for j := 2 step 1 until n do if x[j] > top then begin top := x[j]; place := j end;
    outinteger(1, place);
    top := -1#9;
    for k := 1 step 1 until n do if x[k] >= top then begin top := x[k]; place := k end;
    outinteger(1, place);
    for l := 1 step 1 until n do top := min(top, x[l]);
    outreal(1, top)
  end
end
