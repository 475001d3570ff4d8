begin
  comment Loops that may not be spread over threads, or whose sums may not be set aside.
    @with data.alg
    @in 40
    @flags --parallel=0
    @agrees;
  integer n;
  ininteger(0, n); next;

  comment An element comes from the iteration before;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do for j := 1 step 1 until n do a[i, j] := a[i - 1, j + 1] + 1
  end;
  next;

  comment A variable of the last iteration is read afterwards;
  begin
    integer i, j; real s, t;
    t := 0;
    for i := 1 step 1 until n do begin t := x[i] * 3; y[i] := t end;
    outexact(1, t)
  end;
  next;

  comment A jump leaves the loop;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do begin if x[i] > 2 then goto out; y[i] := 0 end;
    out:
  end;
  next;

  comment A sum is also read;
  begin
    integer i, j; real s, t;
    s := 0;
    for i := 1 step 1 until n do begin s := s + x[i]; y[i] := s end
  end;
  next;

  comment A real sum has two terms in each iteration;
  begin
    integer i, j; real s, t;
    s := 0;
    for i := 1 step 1 until n do begin s := s + x[i] * 1#15; s := s - y[i] / 3 end;
    outexact(1, s)
  end;
  next;

  comment A real sum has terms in an inner loop;
  begin
    integer i, j; real s, t;
    s := 0;
    for i := 1 step 1 until n do for j := 1 step 1 until ix[i] do s := s + j / 7;
    outexact(1, s)
  end;
  next;

  comment A jump repeats an addition;
  begin
    integer i, j; real s, t;
    s := 0;
    for i := 1 step 1 until n do
    begin
      t := x[i]; if t > 1 then goto late;
    early: s := s + t;
    late: t := t * 2; if t < 9 then goto early
    end;
    outexact(1, s)
  end;
  next;

  comment One variable is both a sum and a greatest value;
  begin
    integer i, k;
    k := 0;
    for i := 1 step 1 until n do begin k := k - 2; if ix[i] > k then k := ix[i] end;
    outinteger(1, k)
  end;
  next;

  comment An array of an iteration has a size of its own;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do begin array w[1:i * 30000]; w[i] := x[i]; y[i] := w[i] + w[1] end
  end;
  next
end
