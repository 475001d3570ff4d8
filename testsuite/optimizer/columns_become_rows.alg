begin
  comment Each step exchanges two columns that only the run can tell, so the matrix is stored by
    columns. After all steps the first column has moved to the end. Subscripts are still evaluated,
    and told, in the order of the source.
    @in 30
    @out 102 3001 1 2 102
    @holds ir: transposed real a[1:n, 1:2 * n];
  integer n, i, j;
  integer procedure noisy(k); value k; integer k; begin outinteger(1, k); noisy := k end;
  procedure exchange(a, p, q); value p, q; array a; integer p, q;
  begin
    integer i; real t;
    for i := 1 step 1 until 2 * n do begin t := a[i, p]; a[i, p] := a[i, q]; a[i, q] := t end
  end;
  ininteger(0, n);
  begin
    array a[1:2 * n, 1:n];
    for j := 1 step 1 until n do for i := 1 step 1 until 2 * n do a[i, j] := 100 * i + j;
    for j := 1 step 1 until n - 1 do exchange(a, j, entier(sqrt(j * j)) + 1);
    outreal(1, a[1, 1]); outreal(1, a[n, n]); outreal(1, a[noisy(1), noisy(2) - 1]);
    a[n + 1, n + 2] := 0; comment @fault a[31, 32];
  end
end
