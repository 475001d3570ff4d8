begin
  comment Vectors that must start at zero, in memory that held sevens.
    @with data.alg
    @in 40
    @agrees;
  integer n;
  ininteger(0, n); next;

  comment The first element is left out;
  begin
    integer i, k, run; real s;
    k := ix[2];
    for run := 1 step 1 until 2 do
    begin
      array w[1:n];
      for i := 2 step 1 until n do w[i] := 1;
      s := 0; for i := 1 step 1 until n do begin s := s + w[i]; w[i] := 7 end;
      outexact(1, s)
    end
  end;
  next;

  comment The last element is left out;
  begin
    integer i, k, run; real s;
    k := ix[2];
    for run := 1 step 1 until 2 do
    begin
      array w[1:n];
      for i := 1 step 1 until n - 1 do w[i] := 1;
      s := 0; for i := 1 step 1 until n do begin s := s + w[i]; w[i] := 7 end;
      outexact(1, s)
    end
  end;
  next;

  comment An element is read first;
  begin
    integer i, k, run; real s;
    k := ix[2];
    for run := 1 step 1 until 2 do
    begin
      array w[1:n];
      for i := 1 step 1 until n do w[i] := w[n] + 1;
      s := 0; for i := 1 step 1 until n do begin s := s + w[i]; w[i] := 7 end;
      outexact(1, s)
    end
  end;
  next;

  comment The bound changes;
  begin
    integer i, k, run; real s;
    k := ix[2];
    for run := 1 step 1 until 2 do
    begin
      array w[1:k];
      k := k - 2; for i := 1 step 1 until k do w[i] := 1;
      s := 0; for i := 1 step 1 until 7 do begin s := s + w[i]; w[i] := 7 end;
      outexact(1, s); k := k + 2
    end
  end;
  next;

  comment The end of one run moves before the next;
  begin
    integer i, k, run; real s;
    k := ix[2];
    for run := 1 step 1 until 2 do
    begin
      array w[1:n];
      for i := 1 step 1 until k do w[i] := 1;
      k := k + 3; for i := k step 1 until n do w[i] := 1;
      s := 0; for i := 1 step 1 until n do begin s := s + w[i]; w[i] := 7 end;
      outexact(1, s); k := k - 3
    end
  end;
  next;

  comment A jump passes the loop by;
  begin
    integer i, k, run; real s;
    k := ix[2];
    for run := 1 step 1 until 2 do
    begin
      array w[1:n];
      if run = 2 then begin y[1] := 0; if n > 9 then goto on end;
      for i := 1 step 1 until n do w[i] := 1;
    on: y[2] := 0;
      s := 0; for i := 1 step 1 until n do begin s := s + w[i]; w[i] := 7 end;
      outexact(1, s)
    end
  end;
  next;

  comment A jump passes the store by;
  begin
    integer i, k, run; real s;
    k := ix[2];
    for run := 1 step 1 until 2 do
    begin
      array w[1:n];
      for i := 1 step 1 until n do
      begin
        if i > 9 then begin y[1] := 0; if i < 19 then goto on end;
        w[i] := 1;
      on:
      end;
      s := 0; for i := 1 step 1 until n do begin s := s + w[i]; w[i] := 7 end;
      outexact(1, s)
    end
  end;
  next;

  comment Only every other element is assigned;
  begin
    integer i, k, run; real s;
    k := ix[2];
    for run := 1 step 1 until 2 do
    begin
      array w[1:39];
      for i := 1 step 1 until 20 do w[2 * i - 1] := 1;
      s := 0; for i := 1 step 1 until 39 do begin s := s + w[i]; w[i] := 7 end;
      outexact(1, s)
    end
  end;
  next
end
