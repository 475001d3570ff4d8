begin
  comment The generator runs in order and the roots as vectors. The roots of the squares are the
    seeds themselves, whose sum and last value are known.
    @in 1000
    @out 33109895 18884 1001
    @holds ir: seed.strip[;
  integer n, i, seed; real s;
  ininteger(0, n);
  seed := 1;
  for i := 1 step 1 until n do
  begin
    seed := seed * 75 + 74; seed := seed - seed % 65537 * 65537;
    s := s + sqrt(seed * seed) / 2 * 2
  end;
  outreal(1, s); outinteger(1, seed); outinteger(1, i)
end
