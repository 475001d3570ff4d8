begin
  comment Gauss elimination, Newton's and Graeffe's methods for polynomials, and Routh's criterion.
    @with check.alg
    @out x1 x2 x3 newton root1 root2 root3 stable unstable;
  procedure solve(n, a, x); value n, a; integer n; array a, x;
  begin
    integer row, column, pivot, j; real t;
    for column := 1 step 1 until n do
    begin
      pivot := column;
      for row := column + 1 step 1 until n do
        if abs(a[row, column]) > abs(a[pivot, column]) then pivot := row;
      for j := column step 1 until n + 1 do
      begin t := a[pivot, j]; a[pivot, j] := a[column, j]; a[column, j] := t end;
      for row := column + 1 step 1 until n do
        for j := n + 1 step -1 until column do
          a[row, j] := a[row, j] - a[row, column] / a[column, column] * a[column, j]
    end;
    for row := n step -1 until 1 do
    begin
      t := a[row, n + 1];
      for j := row + 1 step 1 until n do t := t - a[row, j] * x[j];
      x[row] := t / a[row, row]
    end
  end;

  comment c[k] is the coefficient of the power n - k;
  real procedure newton(n, c, x); value n, x; integer n; array c; real x;
  begin
    integer round, k; real p, slope;
    for round := 1 step 1 until 20 do
    begin
      p := slope := 0;
      for k := 0 step 1 until n do begin slope := slope * x + p; p := p * x + c[k] end;
      x := x - p / slope
    end;
    newton := x
  end;

  real procedure modulus(which, n, c); value which, n, c; integer which, n; array c;
  begin
    integer round, k, j; array squared[0:n];
    for round := 1 step 1 until 7 do
    begin
      for k := 0 step 1 until n do
      begin
        squared[k] := c[k] ^ 2;
        for j := 1 step 1 until if k < n - k then k else n - k do
          squared[k] := squared[k] + 2 * (-1) ^ j * c[k - j] * c[k + j]
      end;
      for k := 0 step 1 until n do c[k] := squared[k]
    end;
    modulus := (c[which] / c[which - 1]) ^ (1 / 128)
  end;

  Boolean procedure stable(n, c); value n, c; integer n; array c;
  begin
    integer k, j;
    stable := false;
    for k := 1 step 1 until n do
    begin
      if c[k] <= 0 then goto done;
      for j := k + 1 step 2 until n - 1 do c[j] := c[j] - c[k - 1] / c[k] * c[j + 1]
    end;
    stable := true;
  done:
  end;

  array a[1:3, 1:4], x[1:3], c[0:3];
  integer i; real entry;
  procedure cubic(p, q, r); value p, q, r; real p, q, r; begin c[0] := 1; c[1] := p; c[2] := q; c[3] := r end;

  for entry := 0, 2, 1, -1, 1, 1, 1, 2, 4, -1, 2, 12 do
  begin a[i % 4 + 1, i - i % 4 * 4 + 1] := entry; i := i + 1 end;
  solve(3, a, x);
  check("x1", x[1], 1, #-14); check("x2", x[2], -2, #-14); check("x3", x[3], 3, #-14);
  cubic(0, -2, -5);
  check("newton", newton(3, c, 2), 2.0945514815423266, #-15);
  cubic(-6, 11, -6);
  check("root1", modulus(1, 3, c), 3, #-13); check("root2", modulus(2, 3, c), 2, #-13);
  check("root3", modulus(3, 3, c), 1, #-13);
  cubic(6, 11, 6); if stable(3, c) then outstring(1, "stable ");
  cubic(1, 1, 6); if !stable(3, c) then outstring(1, "unstable")
end
