begin
  array m[1:2, 1:2];
  procedure first(a, wanted); value wanted; array a; Boolean wanted;
    if wanted then outreal(1, a[1]); comment @fault has 2 dimensions, but is used with 1 subscript;
  first(m, eof(0))
end
