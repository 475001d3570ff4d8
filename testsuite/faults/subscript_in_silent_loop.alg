begin
  comment @in 100;
  integer n;
  procedure clear(a, n); value n; array a; integer n;
  begin
    integer i;
    for i := 1 step 1 until n do a[i + 1] := 0; comment @fault 101 is not within 1:100;
  end;
  ininteger(0, n);
  begin array v[1:n]; clear(v, n) end
end
