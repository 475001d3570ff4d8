begin
  comment A copy called by value and the runtime's `outarray` both take a matrix row by row.
    @in 2
    @out 12 11 22 21 12 11 22 21
    @lacks ir: transposed;
  integer n, i, j; real t;
  procedure show(m); value m; array m;
    for i := 1 step 1 until n do for j := 1 step 1 until n do outreal(1, m[i, j]);
  ininteger(0, n);
  begin
    array a, b[1:n, 1:n];
    for j := 1 step 1 until n do for i := 1 step 1 until n do a[i, j] := b[i, j] := 10 * i + j;
    for j := 1 step 1 until n - 1 do
    begin
      integer q;
      q := entier(sqrt(j * j)) + 1;
      for i := 1 step 1 until n do begin t := a[i, j]; a[i, j] := a[i, q]; a[i, q] := t end;
      for i := 1 step 1 until n do begin t := b[i, j]; b[i, j] := b[i, q]; b[i, q] := t end
    end;
    show(a); outarray(1, b)
  end
end
