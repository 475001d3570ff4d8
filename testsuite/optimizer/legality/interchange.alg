begin
  comment Walks down columns that may not be turned, or split from the statements around them.
    @with data.alg
    @in 40
    @agrees;
  integer n;
  ininteger(0, n); next;

  comment An element needs the next row of the column before;
  begin
    integer i, j; real s, t;
    for j := 1 step 1 until n do for i := 1 step 1 until n do a[i, j] := a[i + 1, j - 1] + 1
  end;
  next;

  comment A variable carries a value from element to element;
  begin
    integer i, j; real s, t;
    s := 0;
    for j := 1 step 1 until n do for i := 1 step 1 until n do begin s := s / 2 + a[i, j]; b[i, j] := s end
  end;
  next;

  comment The inner range depends on the outer counter;
  begin
    integer i, j; real s, t;
    for j := 1 step 1 until n do for i := j step 1 until n do a[i, j] := b[i, j] + 1
  end;
  next;

  comment The counters are read after an inner loop that is empty;
  begin
    integer i, j; real s, t;
    i := j := 99;
    for j := 1 step 1 until n do for i := 1 step 1 until n - 50 do a[i, j] := b[i, j] + 1;
    outinteger(1, i); outinteger(1, j)
  end;
  next;

  comment What comes before the inner loop needs its last run;
  begin
    integer i, j; real s, t;
    for j := 1 step 1 until n do
    begin y[j] := a[n, j - 1]; for i := 1 step 1 until n do a[i, j] := a[i, j] + y[j] end
  end;
  next;

  comment What comes before the inner loop needs what came after it;
  begin
    integer i, j; real s, t;
    for j := 1 step 1 until n do
    begin y[j] := z[j - 1]; for i := 1 step 1 until n do a[i, j] := a[i, j] + y[j]; z[j] := a[n, j] end
  end;
  next;

  comment The inner loop needs what came after it;
  begin
    integer i, j; real s, t;
    for j := 1 step 1 until n do
    begin for i := 1 step 1 until n do a[i, j] := a[i, j] + z[j - 1]; z[j] := a[n, j] end
  end;
  next;

  comment The inner loop needs a variable from before it;
  begin
    integer i, j; real s, t;
    for j := 1 step 1 until n do
    begin t := y[j] / 3 + 1; for i := 1 step 1 until n do a[i, j] := a[i, j] + t; z[j] := 0 end
  end;
  next;

  comment A variable gets its last value before the inner loop, or after it;
  begin
    integer i, j; real s, t;
    for j := 1 step 1 until n do
    begin t := y[j]; for i := 1 step 1 until n do a[i, j] := a[i, j] + 1; if j = 7 then t := 0 end;
    outexact(1, t)
  end;
  next;

  comment A variable from before an empty inner loop is read afterwards;
  begin
    integer i, j; real s, t;
    t := 0;
    for j := 1 step 1 until n do
    begin t := y[j]; for i := 1 step 1 until n - 50 do a[i, j] := a[i, j] + t end;
    outexact(1, t)
  end;
  next;

  comment A value from before the inner loop comes from its counter;
  begin
    integer i, j; real s, t;
    i := 0;
    for j := 1 step 1 until n do
    begin t := i; for i := 1 step 1 until n do a[i, j] := a[i, j] + t end
  end;
  next
end
