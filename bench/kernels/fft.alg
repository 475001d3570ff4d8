begin
  comment The radix-2 fast Fourier transform in place, with a table of roots for each
    stage. The bit reversal and the stages are loops made of labels;
  integer n, rounds;

  procedure swap(x, y); real x, y;
  begin real t; t := x; x := y; y := t end swap;

  procedure transform(n, re, im, c, s); integer n; array re, im, c, s;
  begin
    integer i, j, k, half; real tr, ti;
    j := 0;
    for i := 0 step 1 until n - 2 do
    begin
      if i < j then begin swap(re[i], re[j]); swap(im[i], im[j]) end;
      k := n % 2;
    carry:
      if k <= j then begin j := j - k; k := k % 2; goto carry end;
      j := j + k
    end;
    half := 1;
  stage:
    for k := 0 step 2 * half until n - 1 do
      for j := 0 step 1 until half - 1 do
      begin
        i := k + j;
        tr := c[half + j] * re[i + half] - s[half + j] * im[i + half];
        ti := c[half + j] * im[i + half] + s[half + j] * re[i + half];
        re[i + half] := re[i] - tr; im[i + half] := im[i] - ti;
        re[i] := re[i] + tr; im[i] := im[i] + ti
      end;
    half := 2 * half;
    if half < n then goto stage
  end transform;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array re, im[0:n - 1], c, s[1:n - 1];
    integer i, half, round; real scale, check;
    for half := 1, 2 * half while half < n do
      for i := 0 step 1 until half - 1 do
      begin
        c[half + i] := cos(3.141592653589793 * i / half);
        s[half + i] := -sin(3.141592653589793 * i / half)
      end;
    for i := 0 step 1 until n - 1 do begin re[i] := 1 / (i + 1); im[i] := i / n end;
    scale := 1 / sqrt(n);
    for round := 1 step 1 until rounds do
    begin
      transform(n, re, im, c, s);
      for i := 0 step 1 until n - 1 do begin re[i] := scale * re[i]; im[i] := scale * im[i] end
    end;
    check := 0;
    for i := 0 step 1 until n - 1 do check := check + (abs(re[i]) + 2 * abs(im[i])) * i;
    outreal(1, check)
  end
end
