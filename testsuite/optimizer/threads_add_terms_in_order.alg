begin
  comment The terms are so unlike that any other order gives another sum. The ranges go up, down
    and in strides, over more than one strip, and each is compared with a loop that cannot be spread.
    @flags --parallel=0
    @env ALGOL_THREADS=3
    @in 10001
    @out 0 0 0 10002 0 10004 3333
    @holds ir: procedure i.threads(
    @holds ir: procedure j.threads(
    @holds ir: procedure k.threads(
    @lacks ir: procedure m.threads(;
  integer n, i, j, k, m, thirds; real up, down, strided;

  real procedure term(i); value i; integer i;
    term := sin(i) * exp(30 * cos(3 * i));

  real procedure ordered(first, stride, last); value first, stride, last; integer first, stride, last;
  begin
    real s;
    s := 0;
    for m := first step stride until last do
    begin
      s := s + term(m) - 1 / m;
      if m % 3 * 3 = m then s := s - m
    end;
    ordered := s
  end ordered;

  ininteger(0, n);
  up := down := strided := 0; thirds := 0;
  for i := 1 step 1 until n do
  begin
    up := up + term(i) - 1 / i;
    if i % 3 * 3 = i then begin up := up - i; thirds := thirds + 1 end
  end;
  for j := n step -1 until 1 do
  begin
    down := term(j) + down; down := down - 1 / j;
    if j % 3 * 3 = j then down := down - j
  end;
  for k := 2 step 2 until n + 1 do
  begin
    strided := strided + term(k) - 1 / k;
    if k % 3 * 3 = k then strided := strided - k
  end;
  outreal(1, up - ordered(1, 1, n));
  outreal(1, down - ordered(n, -1, 1));
  outreal(1, strided - ordered(2, 2, n + 1));
  outinteger(1, i); outinteger(1, j); outinteger(1, k); outinteger(1, thirds)
end
