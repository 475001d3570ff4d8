begin
  comment A search whose own statement is checked tells the first fault.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i, j; real s, t;
    x[10] := -1; y[9] := -2; t := 0; outstring(1, "");
    for i := 1 step 1 until n do begin z[i] := sqrt(y[i]); if sqrt(x[i]) > t then t := x[i] end;
    outexact(1, t)
  end;
  next
end
