begin
  comment Each vector lies where sevens were, and its loops only seem to assign all of it.
    In the first, `jump` is 1 once, which sends the first store to the second element.
    In the second, the limit wraps, and there is no store. In the third, twice `half` wraps to 2,
    and both loops are empty.
    @in 3 9223372036854775806
    @out 0 5 5 0 0 0 0 0;
  integer size, far, calls;
  integer procedure jump; begin calls := calls + 1; jump := if calls = 1 then 1 else 0 end;
  procedure try(n, far, k); value n, far; integer n, far, k;
  begin
    integer half, i, run;
    half := -far - 1;
    for run := 1 step 1 until 3 do
    begin
      begin
        integer array sevens[1:n];
        for i := 1 step 1 until n do sevens[i] := 7;
        outstring(1, ""); calls := sevens[n] - 7
      end;
      if run = 1 then
      begin
        integer array a[1:n];
        for i := 1 step 1 until n do a[i + k - k] := 5;
        for i := 1 step 1 until n do outinteger(1, a[i])
      end
      else if run = 2 then
      begin
        integer array a[1:n];
        for i := far + 1 step 1 until far + n do a[i - far] := 5;
        for i := 1 step 1 until n do outinteger(1, a[i])
      end
      else
      begin
        integer array a[1:2 * half];
        for i := 1 step 1 until half do a[i] := 5;
        for i := 1 step 1 until half do a[half + i] := 5;
        for i := 1 step 1 until 2 * half do outinteger(1, a[i])
      end
    end;
    if n < 0 then try(n, far, k + 1)
  end;
  ininteger(0, size); ininteger(0, far);
  try(size, far, jump)
end
