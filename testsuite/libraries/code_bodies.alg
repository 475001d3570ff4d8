real procedure half(x); value x; real x; code;
begin
  comment @with code_bodies_cdc.alg code_bodies_plain.alg
    @out 1.5 8 +2.0;
  integer procedure twice(n); code 90001;
  procedure SHOW(x); value x; real x; code;
  outreal(1, half(3)); outinteger(1, twice(4)); SHOW(-4)
end
