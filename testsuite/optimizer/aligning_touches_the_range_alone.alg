begin
  comment Loops start at every place in a cache line. Outside their range lie elements that must
    stay as they are, and operands that would fault. The last loop does fault, in its second round.
    @in 40 170
    @out 2096 0
    @holds ir: vector(
    @holds llvm-ir-raw: align.then;
  integer least, most, first, last, i, count, tried, wrong, place; real top;
  ininteger(0, least); ininteger(0, most);
  begin
    array x, up, down[0:200]; integer array d[0:200];
    tried := wrong := 0;
    for first := 1 step 1 until 16 do
      for last := first + least - 1 step 1 until first + most - 1 do
      begin
        for i := 0 step 1 until 200 do begin x[i] := -1; d[i] := 0; up[i] := down[i] := 7 end;
        for i := first step 1 until last do begin x[i] := i * i; d[i] := i end;
        for i := first step 1 until last do up[i] := sqrt(x[i]) + (2 * i) % d[i];
        for i := 200 - first step -1 until 200 - last do down[200 - i] := down[200 - i] + i;
        count := 0; top := 0; place := 0;
        for i := first step 1 until last do
        begin
          x[i] := 2 * x[i] + 1; count := count + 1;
          if down[i] > top then begin top := down[i]; place := i end
        end;
        if i != last + 1 | count != last - first + 1 | place != first then wrong := wrong + 1;
        for i := 0 step 1 until 200 do
          if (if i < first | i > last then up[i] != 7 | down[i] != 7 | x[i] != -1
              else up[i] != i + 2 | down[i] != 207 - i | x[i] != 2 * i * i + 1)
          then wrong := wrong + 1;
        tried := tried + 1
      end;
    outinteger(1, tried); outinteger(1, wrong);
    x[20] := -5; x[21] := -6;
    for i := 19 step 1 until most do up[i] := sqrt(x[i]); comment @fault -5;
  end
end
