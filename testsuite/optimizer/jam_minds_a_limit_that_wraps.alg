begin
  comment With `top` two below the largest integer, row i has i + 1 terms up to row 2. From row 3 on
    the limit has wrapped and there are none. With a small `top`, the same nest is jammed.
    @in 9223372036854775805 7 0 7
    @out 1 2 3 0 0 0 0 0 1 2 3 4 5 6 7 8
    @flags --cpu=x86-64
    @holds ir: step 8;
  integer top, n, i, j, run; real s;
  array count[0:7];
  for run := 1 step 1 until 2 do
  begin
    ininteger(0, top); ininteger(0, n);
    for i := 0 step 1 until n do
    begin
      s := 0;
      for j := top step 1 until top + i do s := s + 1;
      count[i] := s
    end;
    for i := 0 step 1 until n do outreal(1, count[i])
  end
end
