begin
  comment The naive matrix product. The third number read chooses how it is written:
    1 to 6 are the loop orders ijk, ikj, jik, jki, kij and kji, and 7 is Jensen's device;
  integer n, rounds, form;

  real procedure sum(k, n, term); value n; integer k, n; real term;
  begin
    real s;
    s := 0;
    for k := 1 step 1 until n do s := s + term;
    sum := s
  end sum;

  ininteger(0, n); ininteger(0, rounds); ininteger(0, form);
  begin
    array a, b, c[1:n, 1:n];
    integer i, j, k, round; real s, check;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do
      begin a[i, j] := 1 / (i + 2 * j); b[i, j] := (i + 1) / (i + j) end;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
        for j := 1 step 1 until n do c[i, j] := 0;
      if form = 1 then
      begin
        for i := 1 step 1 until n do
          for j := 1 step 1 until n do
          begin
            s := 0;
            for k := 1 step 1 until n do s := s + a[i, k] * b[k, j];
            c[i, j] := s
          end
      end
      else if form = 2 then
      begin
        for i := 1 step 1 until n do
          for k := 1 step 1 until n do
            for j := 1 step 1 until n do c[i, j] := c[i, j] + a[i, k] * b[k, j]
      end
      else if form = 3 then
      begin
        for j := 1 step 1 until n do
          for i := 1 step 1 until n do
            for k := 1 step 1 until n do c[i, j] := c[i, j] + a[i, k] * b[k, j]
      end
      else if form = 4 then
      begin
        for j := 1 step 1 until n do
          for k := 1 step 1 until n do
            for i := 1 step 1 until n do c[i, j] := c[i, j] + a[i, k] * b[k, j]
      end
      else if form = 5 then
      begin
        for k := 1 step 1 until n do
          for i := 1 step 1 until n do
            for j := 1 step 1 until n do c[i, j] := c[i, j] + a[i, k] * b[k, j]
      end
      else if form = 6 then
      begin
        for k := 1 step 1 until n do
          for j := 1 step 1 until n do
            for i := 1 step 1 until n do c[i, j] := c[i, j] + a[i, k] * b[k, j]
      end
      else
        for i := 1 step 1 until n do
          for j := 1 step 1 until n do c[i, j] := sum(k, n, a[i, k] * b[k, j]);
      for i := 1 step 1 until n do a[i, i] := a[i, i] + c[i, i] / n
    end;
    check := 0;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do check := check + c[i, j] * (i + 2 * j);
    outreal(1, check)
  end
end
