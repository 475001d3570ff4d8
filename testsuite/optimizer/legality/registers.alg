begin
  comment Elements that may not stay in a variable.
    @with data.alg
    @in 40
    @flags --checks=none
    @agrees;
  integer n;
  ininteger(0, n); next;

  comment Another subscript reaches the accumulator;
  begin
    integer i, k;
    k := ix[2];
    for i := 1 step 1 until n do x[k] := x[k] / 2 + x[i]
  end;
  next;

  comment Another store reaches the element of the iteration before;
  begin
    integer i, k;
    k := ix[2];
    for i := 1 step 1 until n do begin x[i] := x[i - 1] / 2 + 1; x[k] := 3 end
  end;
  next;

  comment The element of the iteration before is also stored;
  begin
    integer i;
    for i := 1 step 1 until n do begin x[i] := x[i - 1] / 2 + 1; x[i - 1] := y[i] end
  end;
  next;

  comment The next element is stored twice;
  begin
    integer i;
    for i := 1 step 1 until n do begin x[i] := x[i - 1] / 2 + 1; if y[i] > 1 then x[i] := 0 end
  end;
  next;

  comment The subscript changes between two updates;
  begin
    integer i, k;
    k := 0;
    for i := 1 step 1 until n do begin x[k] := x[k] + 1; k := ix[i]; x[k] := x[k] * 2 end
  end;
  next
end
