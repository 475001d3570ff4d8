begin
  comment Each level wraps the last, and the whole chain sees the variable change
    @out 5050 5051;
  integer base;
  procedure grow(e, n); value n; integer e, n;
    if n > 0 then grow(e + n, n - 1) else begin outinteger(1, e); base := 1; outinteger(1, e) end;
  grow(base, 100)
end
