begin
  comment The roots of the first assignments are taken together, after their checks, although x
    changes between them. In the second round the middle root fails, and so would the last.
    @in 9 1
    @out 3 2 1 7
    @holds ir: := (sqrt(...) + sqrt(;
  integer round; real x, p, q, r, s;
  for round := 1 step 1 until 2 do
  begin
    inreal(0, x);
    p := sqrt(x);
    x := x - 5;
    q := sqrt(x); comment @fault -4;
    r := sqrt(q + x - 5);
    s := sqrt(x) + sqrt(x + 12) + r;
    outreal(1, p); outreal(1, q); outreal(1, r); outreal(1, s)
  end
end
