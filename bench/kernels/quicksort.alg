begin
  comment Recursive quicksort. The scans are made of labels, and elements are exchanged by name;
  integer n, rounds;

  procedure swap(x, y); real x, y;
  begin real t; t := x; x := y; y := t end swap;

  procedure sort(a, low, high); value low, high; array a; integer low, high;
  begin
    integer i, j; real pivot;
    pivot := a[(low + high) % 2];
    i := low - 1; j := high + 1;
  up:
    i := i + 1;
    if a[i] < pivot then goto up;
  down:
    j := j - 1;
    if a[j] > pivot then goto down;
    if i < j then begin swap(a[i], a[j]); goto up end;
    if low < j then sort(a, low, j);
    if j + 1 < high then sort(a, j + 1, high)
  end sort;

  ininteger(0, n); ininteger(0, rounds);
  begin
    array a[1:n];
    integer i, round, seed; real check;
    seed := 1; check := 0;
    for round := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do
      begin
        seed := seed * 48271; seed := seed - seed % 2147483647 * 2147483647;
        a[i] := seed / 2147483647
      end;
      sort(a, 1, n);
      for i := 2 step 1 until n do check := check + abs(a[i] - a[i - 1]) * i
    end;
    outreal(1, check)
  end
end
