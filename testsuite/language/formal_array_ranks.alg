begin
  comment One formal takes arrays of different ranks, so long as each is used rightly
    @out 1 2;
  array v[1:1], m[1:1, 1:1];
  procedure first(a, rank); value rank; array a; integer rank;
    if rank = 1 then outreal(1, a[1]) else outreal(1, a[1, 1]);
  v[1] := 1; m[1, 1] := 2; first(v, 1); first(m, 2)
end
