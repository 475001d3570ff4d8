begin
  comment A central difference of the squares gives back the subscript, and the grid holds 10 r + c.
    In the second pass round 6 is just outside the table, and round 7 is far from any memory.
    @in 11
    @out 36 37 38 39 33 34 35 36 37 38 39
    @holds llvm-ir-raw: gather.valid
    @flags --cpu=x86-64-v3;
  integer n, k, c, pass;
  ininteger(0, n);
  begin
    integer array at, row[1:n]; array square[-2:9], grid[2:4, 1:8], y[1:n];
    for c := -2 step 1 until 9 do square[c] := c * c;
    for k := 2, 3, 4 do for c := 1 step 1 until 8 do grid[k, c] := 10 * k + c;
    for k := 1 step 1 until n do
    begin
      at[k] := k + 2 - (k + 2) % 7 * 7 + 2; row[k] := 4
    end;
    for pass := 1, 2 do
    begin
      for k := 1 step 1 until n do
      begin
        c := at[k];
        y[k] := sqrt(((square[c + 1] - square[c - 1]) / 4) ^ 2); comment @fault 10 is not within -2:9;
      end;
      for k := 1 step 1 until n do y[k] := sqrt(y[k] ^ 2) + sqrt((grid[row[k] - 1, at[k] - 1] - at[k] + 2) ^ 2);
      for k := 1 step 1 until n do outinteger(1, y[k]);
      at[6] := 9; at[7] := 1000000000000000
    end
  end
end
