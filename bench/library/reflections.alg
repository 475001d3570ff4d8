begin
  comment Multiplies out the reflections whose vectors stand in the columns above the diagonal.
    One-loop helpers get the same array twice, and a variable trails the counter;
  integer n, rounds;

  real procedure columns(row, last, i, j, a, b);
    value row, last, i, j; integer row, last, i, j; array a, b;
  begin
    real sum;
    sum := 0;
    for row := row step 1 until last do sum := sum + a[row, i] * b[row, j];
    columns := sum
  end columns;

  procedure add(row, last, i, j, a, b, factor);
    value row, last, i, j, factor; integer row, last, i, j; array a, b; real factor;
    for row := row step 1 until last do a[row, i] := a[row, i] + factor * b[row, j];

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a[1:n, 1:n];
    integer i, j, done, round; real scale, check;
    check := 0;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
        for j := 1 step 1 until n do a[i, j] := if i < j then 1 / (round + j - i) else 0;
      done := 1;
      for j := 2 step 1 until n do
      begin
        for i := 1 step 1 until done do a[i, done] := if i = done then 1 else 0;
        scale := -2 / columns(1, done, j, j, a, a);
        for i := 1 step 1 until done do
          add(1, done, i, j, a, a, scale * columns(1, done, i, j, a, a));
        done := j
      end;
      for i := 1 step 1 until n - 1 do check := check + abs(a[i, n - 1]) + abs(a[i, i])
    end;
    outreal(1, check)
  end
end
