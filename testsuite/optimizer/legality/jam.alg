begin
  comment Rows that may not share their inner loop.
    @with data.alg
    @in 40
    @agrees;
  integer n;
  ininteger(0, n); next;

  comment A later row would assign `t` before an earlier one has read it;
  begin
    integer i, j; real s, t;
    t := 0;
    for i := 1 step 1 until n do
    begin
      if x[i] > 1.5 then t := x[i];
      s := 0; for j := 1 step 1 until n do s := s + a[i, j];
      y[i] := s + t
    end
  end;
  next;

  comment A later row would read `t` before an earlier one has assigned it;
  begin
    integer i, j; real s, t;
    t := 0;
    for i := 1 step 1 until n do
    begin s := t / 2; for j := 1 step 1 until n do s := s + a[i, j]; y[i] := t := s end
  end;
  next;

  comment The start of a row needs the loop of the row before;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do
    begin s := a[i - 1, n]; for j := 1 step 1 until n do begin s := s * 0.99 + 1; a[i, j] := s end end
  end;
  next;

  comment The start of a row needs the end of the row before;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do
    begin s := y[i - 1]; for j := 1 step 1 until n do s := s + a[i, j]; y[i] := s end
  end;
  next;

  comment The loop of a row needs the end of the row before;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do
    begin s := 0; for j := 1 step 1 until n do s := s + a[i, j] * y[i - 1]; y[i] := s / 50 end
  end;
  next;

  comment An element needs the one above and to its right;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do a[i, j] := a[i - 1, j + 1] / 2 + a[i, j - 1] / 4
  end;
  next;

  comment A real sum runs through all the rows;
  begin
    integer i, j; real s, t;
    s := 0;
    for i := 1 step 1 until n do for j := 1 step 1 until n do s := s + a[i, j] / 3;
    outexact(1, s)
  end;
  next;

  comment Of two zeros, the first stays;
  begin
    integer i, j; real s, t;
    a[1, 9] := 0; a[2, 1] := -a[1, 9]; t := 1;
    outstring(1, "");
    for i := 1 step 1 until n do
    begin
      s := 0;
      for j := 1 step 1 until n do begin s := s + b[i, j]; if a[i, j] < t then t := a[i, j] end;
      y[i] := s
    end;
    outexact(1, 1 / t)
  end;
  next;

  comment A count is also read;
  begin
    integer i, j, k; real s;
    k := 0;
    for i := 1 step 1 until n do
    begin
      s := 0;
      for j := 1 step 1 until n do begin if a[i, j] > 1 then k := k + 1; s := s + k end;
      y[i] := s
    end
  end;
  next;

  comment A row would store before an earlier one has jumped out;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do
    begin
      s := 0;
      for j := 1 step 1 until n do begin s := s + a[i, j]; b[i, j] := s end;
      if x[i] > 1.9 then goto out
    end;
    out:
  end;
  next;

  comment The sum of the row that jumps out is read;
  begin
    integer i, j; real s, t;
    s := 0;
    for i := 1 step 1 until n do
    begin s := 0; for j := 1 step 1 until n do s := s + a[i, j]; if x[i] > 1.9 then goto out end;
    out: outexact(1, s)
  end;
  next
end
