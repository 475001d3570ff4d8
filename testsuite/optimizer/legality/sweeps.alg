begin
  comment Sweeps over the same rows that may overlap only at a distance, or not at all.
    @with data.alg
    @in 40
    @agrees;
  integer n;
  ininteger(0, n); next;

  comment The second reads two rows ahead, and the third too far;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := b[i, j] + 1;
    for i := 1 step 1 until n do for j := 1 step 1 until n do b[i, j] := a[i + 2, j] / 2;
    for i := 1 step 1 until n do for j := 1 step 1 until n do c[i, j] := b[i + 9, j] / 2
  end;
  next;

  comment The second needs the last value of a variable;
  begin
    integer i, j; real s, t;
    t := 0;
    for i := 1 step 1 until n do begin t := x[i]; for j := 1 step 1 until n do a[i, j] := b[i, j] + t end;
    for i := 1 step 1 until n do for j := 1 step 1 until n do c[i, j] := a[i, j] * t
  end;
  next;

  comment The second changes what the first reads;
  begin
    integer i, j; real s, t;
    t := y[1];
    for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := b[i, j] + t;
    for i := 1 step 1 until n do begin t := x[i]; for j := 1 step 1 until n do c[i, j] := a[i, j] * t end
  end;
  next;

  comment The second reads the counter of the first;
  begin
    integer i, j, k;
    for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := b[i, j] + 1;
    for k := 1 step 1 until n do for j := 1 step 1 until n do c[k, j] := a[k, j] * i
  end;
  next;

  comment They start an unknown distance apart;
  begin
    integer i, j, k;
    k := n % 8;
    for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := b[i, j] + 1;
    for i := k step 1 until n do for j := 1 step 1 until n do c[i, j] := a[i, j] * 2
  end;
  next
end
