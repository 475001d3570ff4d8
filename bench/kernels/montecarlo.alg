begin
  comment Particles scatter through a slab until they leave it or are absorbed.
    The generator's seed is passed by name, and a particle's life is made of labels;
  integer n, particle, seed, reflected, transmitted, absorbed;
  real x, direction, depth;

  real procedure random(seed); integer seed;
  begin
    seed := seed * 48271; seed := seed - seed % 2147483647 * 2147483647;
    random := seed / 2147483647
  end random;

  ininteger(0, n);
  seed := 1; reflected := transmitted := absorbed := 0; depth := 0;
  for particle := 1 step 1 until n do
  begin
    x := 0; direction := 1;
  fly:
    x := x - direction * ln(random(seed));
    if x < 0 then reflected := reflected + 1
    else if x > 5 then transmitted := transmitted + 1
    else if random(seed) < 0.05 then begin absorbed := absorbed + 1; depth := depth + x end
    else begin direction := 2 * random(seed) - 1; goto fly end
  end;
  outinteger(1, reflected); outinteger(1, transmitted); outinteger(1, absorbed); outreal(1, depth)
end
