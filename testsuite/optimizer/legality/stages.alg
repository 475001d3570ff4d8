begin
  comment Loops with a serial part, from which the rest may not be split, or not in any order.
    @with data.alg
    @in 40
    @agrees;
  integer n;
  ininteger(0, n); next;

  comment The serial part needs the function of the iteration before;
  begin
    integer i, j; real s, t;
    s := t := 0;
    for i := 1 step 1 until n do begin s := s / 2 + t; t := sin(x[i]); y[i] := s end
  end;
  next;

  comment The two parts pass elements back and forth;
  begin
    integer i, j; real s, t;
    s := 0;
    for i := 1 step 1 until n do begin s := s / 2 + y[i - 1]; t := sin(s); y[i] := t end
  end;
  next;

  comment The serial part changes a variable between two uses;
  begin
    integer i, j; real s, t;
    s := 0;
    for i := 1 step 1 until n do begin s := s / 2 + x[i]; y[i] := sin(s); s := s / 3; z[i] := cos(s) end
  end;
  next;

  comment A jump goes back within an iteration;
  begin
    integer i, j; real s, t;
    for i := 1 step 1 until n do
    begin
      t := x[i]; if t > 1 then goto late;
    early: t := t * 1.5;
    late: t := t + 1; if t < 20 then goto early;
      y[i] := t
    end
  end;
  next;

  comment The serial part has checks, one of which is close to failing;
  begin
    integer i; real s;
    s := 0; x[9] := 709.5; outstring(1, "");
    for i := 1 step 1 until n do
    begin s := s * 0.99 + exp(x[i]) / 1#305; y[i] := sqrt(sin(s) + 2) + cos(s) end
  end;
  next;

  comment A checked operation is the same in all lanes;
  begin
    integer i; real s, t;
    s := x[2];
    for i := 1 step 1 until n do begin t := sqrt(s); y[i] := t * x[i] end
  end;
  next;

  comment One lane iterates for very long, after a store;
  begin
    integer i; real t;
    x[9] := 3#6; outstring(1, "");
    for i := 1 step 1 until n do
    begin y[i] := y[i] + 1; t := 0; for t := t + 1 while t < x[i] do; z[i] := sqrt(t) end
  end;
  next
end
