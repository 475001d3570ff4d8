begin
  comment The eigenvalues and eigenvectors of a symmetric matrix by cyclic Jacobi
    rotations. Only the upper triangle is used, and the vectors are the rows of v;
  integer n, rounds;

  procedure eigen(n, a, v); value n; integer n; array a, v;
  begin
    integer p, q, k, rotations; real theta, t, c, s;

    procedure rotate(x, y); real x, y;
    begin
      real g, h;
      g := x; h := y;
      x := c * g - s * h; y := s * g + c * h
    end rotate;

    for p := 1 step 1 until n do
      for q := 1 step 1 until n do v[p, q] := if p = q then 1 else 0;
  sweep:
    rotations := 0;
    for p := 1 step 1 until n - 1 do
      for q := p + 1 step 1 until n do
        if abs(a[p, q]) > 1#-13 then
        begin
          theta := (a[q, q] - a[p, p]) / (2 * a[p, q]);
          t := 1 / (abs(theta) + sqrt(theta ^ 2 + 1));
          if theta < 0 then t := -t;
          c := 1 / sqrt(t ^ 2 + 1); s := t * c;
          a[p, p] := a[p, p] - t * a[p, q];
          a[q, q] := a[q, q] + t * a[p, q];
          a[p, q] := 0;
          for k := 1 step 1 until p - 1 do rotate(a[k, p], a[k, q]);
          for k := p + 1 step 1 until q - 1 do rotate(a[p, k], a[k, q]);
          for k := q + 1 step 1 until n do rotate(a[p, k], a[q, k]);
          for k := 1 step 1 until n do rotate(v[p, k], v[q, k]);
          rotations := rotations + 1
        end;
    if rotations > 0 then goto sweep
  end eigen;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a, v[1:n, 1:n];
    integer i, j, round; real values, vectors;
    values := vectors := 0;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin
        for j := 1 step 1 until n do a[i, j] := 1 / (1 + iabs(i - j));
        a[i, i] := round + i / n
      end;
      eigen(n, a, v);
      for i := 1 step 1 until n do
      begin
        values := values + sqrt(abs(a[i, i]));
        vectors := vectors + a[i, i] ^ 3 * v[i, 1] ^ 2
      end
    end;
    outreal(1, values); outreal(1, vectors)
  end
end
