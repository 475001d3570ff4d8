begin
  comment A jump enters the branch whose condition bounds the counter.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    integer i;
    for i := 1 step 1 until 2 * n do
    begin
      if i > 70 then begin z[1] := 0; if n > 9 then goto inside end;
      if i < 9 then begin z[2] := 0; inside: y[i] := 0 end
    end
  end;
  next
end
