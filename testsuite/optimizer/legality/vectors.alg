begin
  comment Loops whose iterations may not run as lanes, or not as a reduction.
    @with data.alg
    @in 40
    @flags --checks=none
    @agrees;
  integer n;
  ininteger(0, n); next;

  comment A variable carries a value;
  begin
    integer i, j; real s, t;
    t := 0;
    for i := 1 step 1 until n do begin y[i] := t * x[i]; t := z[i] end
  end;
  next;

  comment A variable that is the same in all lanes carries a value;
  begin
    integer i, j; real s, t;
    t := 1;
    for i := 1 step 1 until n do begin y[i] := t * x[i]; t := t / 2 end
  end;
  next;

  comment An element comes from two iterations before;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do x[i] := x[i - 2] / 2 + y[i]
  end;
  next;

  comment A later statement stores what an earlier one reads next;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do begin y[i] := z[i - 2] / 2; z[i] := x[i] * 3 end
  end;
  next;

  comment The columns have inner loops of different lengths;
  begin
    integer i, j; real s, t;
    for j := 1 step 1 until n do for i := 1 step 1 until j do a[i, j] := a[i - 1, j] / 2 + 1
  end;
  next;

  comment A column needs the whole of the one before;
  begin
    integer i, j; real s, t;
    for j := 1 step 1 until n do for i := 1 step 1 until n do begin a[i, j] := b[i, j] * 3; c[i, j] := a[i + 1, j - 1] / 2 end
  end;
  next;

  comment The exponent differs between lanes;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do y[i] := x[i] ^ ix[i] / 3
  end;
  next;

  comment A sum is also read;
  begin
    integer i, j; real s, t;
    s := 0;
    for i := 1 step 1 until n do begin s := s + x[i] / y[i]; z[i] := s end
  end;
  next;

  comment A greatest value is also read;
  begin
    integer i, j; real s, t;
    t := 0;
    for i := 1 step 1 until n do begin if x[i] > t then t := x[i]; y[i] := t * z[i] end
  end;
  next;

  comment A greatest value has an alternative;
  begin
    integer i, j; real s, t;
    t := s := 0;
    for i := 1 step 1 until n do if x[i] * y[i] > t then t := x[i] * y[i] else z[i] := 0;
    outexact(1, t)
  end;
  next;

  comment A constant is assigned under a condition;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do begin t := 1; if x[i] > 1 then t := 2; y[i] := t * z[i] end
  end;
  next;

  comment A count is kept by an iteration of each lane;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do
    begin s := 0; t := x[i]; for t := t * 1.5 while t < 99 do s := s + 1; y[i] := s end
  end;
  next;

  comment A jump enters the branch of a condition that would keep two elements apart;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do
    begin
      if x[i] > 1 then goto inside;
      if i > 50 then begin inside: y[i] := y[i - 1] + z[i] end
    end
  end;
  next;

  comment Only the bounds of the loop tell that a row is not the pivot's;
  begin
    integer i, j, k;
    k := ix[2];
    for i := k step 1 until n do for j := 1 step 1 until n do a[i, j] := a[i, j] - a[k, j - 2] / 2
  end;
  next;

  comment An offset changes within the loop;
  begin
    integer i, k;
    for i := 1 step 1 until n do begin k := if x[i] > 1 then 0 else 2; y[i + k] := y[i + k] / 2 + 1 end
  end;
  next;

  comment An element that is part of a subscript exists only if the loop runs;
  begin
    integer i, k;
    k := n * 2 ^ 38;
    for i := 1 step 1 until n - 50 do y[i + ix[k]] := 0
  end;
  next;

  comment An offset differs between lanes;
  begin
    integer i, k;
    for i := 1 step 1 until n do begin k := if z[i] > 1 then 0 else 2; y[i] := sin(x[i + k]) end
  end;
  next;

  comment A function changes what the next iteration reads;
  begin
    integer i;
    real procedure f(k); value k; integer k; f := x[k + 1] := if n < 0 then f(k) else 0;
    for i := 1 step 1 until n do y[i] := x[i] * 2 + f(i)
  end;
  next;

  comment A condition bounds an offset only until that is changed;
  begin
    integer i, k;
    k := ix[2];
    if k > -99 & k < 99 then
    begin
      k := (-maxint - 1) * k;
      for i := 1 step 1 until n do if k < -99 then y[i] := y[i - 1 + k + k] / 2 + 1
    end
  end;
  next
end
