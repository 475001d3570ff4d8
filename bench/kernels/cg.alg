begin
  comment Conjugate gradients for the Laplacian on an m by m grid, held in compressed rows.
    The solver gets the product as a procedure, and its scalars by name;
  integer m, iterations, n;

  real procedure dot(n, x, y); integer n; array x, y;
  begin
    integer i; real s;
    s := 0;
    for i := 1 step 1 until n do s := s + x[i] * y[i];
    dot := s
  end dot;

  procedure combine(n, z, x, factor, y); integer n; real factor; array z, x, y;
  begin
    integer i;
    for i := 1 step 1 until n do z[i] := x[i] + factor * y[i]
  end combine;

  procedure solve(n, product, x, r, iterations);
    integer n, iterations; procedure product; array x, r;
  begin
    array p, q[1:n];
    integer i; real rho, previous, alpha;
    for i := 1 step 1 until n do begin x[i] := 0; p[i] := r[i] end;
    rho := dot(n, r, r);
    for i := 1 step 1 until iterations do
    begin
      product(p, q);
      alpha := rho / dot(n, p, q);
      combine(n, x, x, alpha, p);
      combine(n, r, r, -alpha, q);
      previous := rho; rho := dot(n, r, r);
      combine(n, p, r, rho / previous, p)
    end
  end solve;

  ininteger(0, m); ininteger(0, iterations);
  n := m * m;
  begin
    array entry[1:5 * n], x, b[1:n];
    integer array column[1:5 * n], start[1:n + 1];
    integer i, j, row, count;

    procedure put(j, x); value j, x; integer j; real x;
    begin count := count + 1; column[count] := j; entry[count] := x end put;

    procedure product(x, y); array x, y;
    begin
      integer i, k; real s;
      for i := 1 step 1 until n do
      begin
        s := 0;
        for k := start[i] step 1 until start[i + 1] - 1 do s := s + entry[k] * x[column[k]];
        y[i] := s
      end
    end product;

    count := 0;
    for i := 1 step 1 until m do
      for j := 1 step 1 until m do
      begin
        row := (i - 1) * m + j;
        start[row] := count + 1; b[row] := i / (i + j);
        if i > 1 then put(row - m, -1);
        if j > 1 then put(row - 1, -1);
        put(row, 4);
        if j < m then put(row + 1, -1);
        if i < m then put(row + m, -1)
      end;
    start[n + 1] := count + 1;
    solve(n, product, x, b, iterations);
    outreal(1, dot(n, x, x))
  end
end
