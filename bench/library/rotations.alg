begin
  comment The eigenvectors of a symmetric tridiagonal matrix by QR steps with explicit shifts.
    The iteration is made of labels, and a helper turns two columns;
  integer n, rounds;

  procedure turn(row, last, left, right, z, c, s);
    value row, last, left, right, c, s; integer row, last, left, right; array z; real c, s;
  begin
    real x, y;
    for row := row step 1 until last do
    begin
      x := z[row, left]; y := z[row, right];
      z[row, left] := c * x + s * y; z[row, right] := c * y - s * x
    end
  end turn;

  comment The diagonal is d, and e[k] joins k and k + 1;
  procedure diagonalize(n, d, e, z); value n; integer n; array d, e, z;
  begin
    integer top, k, above; real half, shift, p, q, r, c, s, cbefore, kept;
    top := n;
  again:
    if top = 1 then goto done;
    if abs(e[top - 1]) < 1#-13 then begin top := top - 1; goto again end;
    half := (d[top - 1] - d[top]) / 2;
    r := sqrt(half ^ 2 + e[top - 1] ^ 2);
    shift := d[top] - e[top - 1] ^ 2 / (if half < 0 then half - r else half + r);
    p := d[1] - shift; c := 1; s := 0; above := 1;
    for k := 2 step 1 until top do
    begin
      q := e[above]; r := sqrt(p ^ 2 + q ^ 2);
      e[above - 1] := s * r;
      cbefore := c; c := p / r; s := q / r;
      kept := cbefore * p;
      p := c * (d[k] - shift) - s * cbefore * q;
      d[above] := kept + d[k] - c * p;
      turn(1, n, above, k, z, c, s);
      above := k
    end;
    e[top - 1] := s * p; d[top] := c * p + shift;
    goto again;
  done:
  end diagonalize;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array z[1:n, 1:n], d[1:n], e[0:n];
    integer i, j, round; real values, vectors;
    values := vectors := 0;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin
        d[i] := round + i / n; e[i] := 1;
        for j := 1 step 1 until n do z[i, j] := if i = j then 1 else 0
      end;
      diagonalize(n, d, e, z);
      for j := 1 step 1 until n do
      begin values := values + d[j] ^ 2; vectors := vectors + (d[j] * z[n, j]) ^ 2 end
    end;
    outreal(1, values); outreal(1, vectors)
  end
end
