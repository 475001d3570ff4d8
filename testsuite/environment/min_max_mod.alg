begin
  real procedure apply(f, a, b); real procedure f; apply := f(a, b);
  integer i, least; real x, nan, zero;
  zero := 0; nan := zero / zero; least := -maxint - 1;

  comment Integers stay integers, with all their bits;
  outinteger(1, max(maxint - 1, 3) % 1); outinteger(1, min(4, -2, 7, 0));
  outreal(1, max(1, 2.5)); outreal(1, apply(min, 2, 1.5));
  outstring(1, "\n"); comment @out 9223372036854775806 -2 2.5 1.5;

  comment The order of the operands never matters;
  for x := nan, -zero do
  begin
    outreal(1, min(x, zero)); outreal(1, min(zero, x));
    outreal(1, max(x, zero)); outreal(1, max(zero, x))
  end;
  outstring(1, "\n"); comment @out nan nan nan nan -0 -0 0 0;

  for i := 3, -3 do begin outinteger(1, mod(7, i)); outinteger(1, mod(-7, i)); outinteger(1, mod(6, i)) end;
  for i := -1, maxint do outinteger(1, mod(least, i));
  outinteger(1, mod(-13, 8)); outinteger(1, mod(-13, 10));
  outstring(1, "\n"); comment @out 1 2 0 -2 -1 0 0 9223372036854775806 3 7;

  for x := 2, -2 do begin outreal(1, mod(5.5, x)); outreal(1, mod(-5.5, x)); outreal(1, mod(-4, x)) end;
  outreal(1, mod(2.0 ^ 100, 3)); outreal(1, mod(1, 0.1)); outreal(1, mod(3, 1 / zero));
  outstring(1, "\n"); comment @out 1.5 0.5 0 -0.5 -1.5 -0 1 0.1 3;

  i := 0;
  outinteger(1, mod(1, i)); comment @fault division by zero in `mod`;
end
