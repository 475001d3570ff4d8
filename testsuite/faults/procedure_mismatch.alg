begin
  procedure two(a, b); value a, b; integer a, b; outinteger(1, a + b);
  procedure call(p, wanted); value wanted; procedure p; Boolean wanted;
    if wanted then p(1); comment @fault does not fit this call;
  call(two, eof(0))
end
