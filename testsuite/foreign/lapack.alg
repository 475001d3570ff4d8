begin
  comment Solves three linear equations with LAPACK. Fortran takes everything by address, and
    stores a matrix by columns, so a[j, i] here is its a(i, j).
    @flags -l lapack;
  procedure dgesv(n, nrhs, a, lda, pivots, b, ldb, info);
    value n, nrhs, lda, ldb; integer n, nrhs, lda, ldb, info; array a, b; integer array pivots;
    code "void dgesv_(int *n, int *nrhs, double *a, int *lda, int *ipiv, double *b, int *ldb, int *info)";
  array a[1:3, 1:3], b[1:3];
  integer array pivots[1:3];
  integer i, info;
  procedure equation(i, p, q, r, s); value i, p, q, r, s; integer i; real p, q, r, s;
  begin a[1, i] := p; a[2, i] := q; a[3, i] := r; b[i] := s end;

  equation(1,  2,  1, -1,   8);
  equation(2, -3, -1,  2, -11);
  equation(3, -2,  1,  2,  -3);
  dgesv(3, 1, a, 3, pivots, b, 3, info);
  outinteger(1, info);
  for i := 1 step 1 until 3 do begin outreal(1, b[i]); outinteger(1, pivots[i]) end;
  comment @out 0 2 2 3 3 -1 3;
end
