begin
  comment @in -1;
  integer n;
  ininteger(0, n);
  begin
    array a[1:n];
    a[1] := 0; comment @fault 1 is not within 1:-1;
  end
end
