begin
  comment Neighbouring loops that may not become one.
    @with data.alg
    @in 40
    @agrees;
  integer n;
  ininteger(0, n); next;

  comment They start differently;
  begin
    integer i, j, k; real s, t, u;
    s := t := 0;
    for i := 1 step 1 until n do s := s + x[i];
    for i := 2 step 1 until n do t := t + x[i];
    outexact(1, s); outexact(1, t)
  end;
  next;

  comment They end differently;
  begin
    integer i, j, k; real s, t, u;
    s := t := 0;
    for i := 1 step 1 until n do s := s + x[i];
    for i := 1 step 1 until n - 1 do t := t + x[i];
    outexact(1, s); outexact(1, t)
  end;
  next;

  comment A statement between them needs the first, and the second needs it;
  begin
    integer i, j, k; real s, t, u;
    s := t := u := 0;
    for i := 1 step 1 until n do s := s + x[i];
    u := s / 2;
    for i := 1 step 1 until n do t := t + x[i] * u;
    outexact(1, s); outexact(1, t)
  end;
  next;

  comment The second needs the whole sum of the first;
  begin
    integer i, j, k; real s, t, u;
    s := t := 0;
    for i := 1 step 1 until n do s := s + x[i];
    for i := 1 step 1 until n do t := t + x[i] * s;
    outexact(1, s); outexact(1, t)
  end;
  next;

  comment The second changes what the first reads;
  begin
    integer i, j, k; real s, t, u;
    s := 0; t := y[1];
    for i := 1 step 1 until n do s := s + x[i] * t;
    for i := 1 step 1 until n do t := t + x[i];
    outexact(1, s); outexact(1, t)
  end;
  next;

  comment The limit changes between them;
  begin
    integer i, j, k; real s, t, u;
    s := t := 0; k := ix[2] * 5;
    for i := 1 step 1 until k do s := s + i / 3;
    k := k % 2;
    for i := 1 step 1 until k do t := t + i / 3;
    outexact(1, s); outexact(1, t)
  end;
  next;

  comment The second reads an element that the first stores later;
  begin
    integer i, j, k; real s, t, u;
    s := t := 0;
    for i := 1 step 1 until n do y[i] := 2 * x[i];
    for i := 1 step 1 until n do s := s + y[i + 1];
    outexact(1, s); outexact(1, t)
  end;
  next;

  comment The second reads the counter of the first;
  begin
    integer i, j, k; real s, t, u;
    s := t := 0;
    for i := 1 step 1 until n do s := s + x[i];
    for k := 1 step 1 until n do t := t + x[k] * i;
    outexact(1, s); outexact(1, t)
  end;
  next;

  comment The range of the second is tested with a variable that changes between them;
  begin
    integer i, j, k; real s, t, u;
    s := t := 0; k := ix[2];
    for i := 1 step 1 until n do s := s + x[i];
    k := k * k - 47;
    for i := 1 step 1 until n do t := t + x[i + k];
    outexact(1, s); outexact(1, t)
  end;
  next
end
