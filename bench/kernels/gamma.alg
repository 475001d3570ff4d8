begin
  comment The regularized incomplete gamma function, by a series or a continued fraction.
    The iterations are made of labels, and every parameter is left by name;
  integer n, i, j; real total;

  real procedure lngamma(a); real a;
  begin
    real z, product, w;
    z := a; product := 1;
  shift:
    if z < 10 then begin product := product * z; z := z + 1; goto shift end;
    w := 1 / z ^ 2;
    lngamma := (z - 0.5) * ln(z) - z + 0.9189385332046727 - ln(product)
      + (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w / 1680))) / z
  end lngamma;

  real procedure ratio(a, x, eps); real a, x, eps;
  begin
    real front, term, s, b, c, d, numerator; integer k;
    front := exp(a * ln(x) - x - lngamma(a));
    k := 0;
    if x > a + 1 then goto fraction;
    s := term := 1 / a;
  series:
    k := k + 1;
    term := term * x / (a + k); s := s + term;
    if term > eps * s then goto series;
    ratio := front * s;
    goto done;
  fraction:
    b := x + 1 - a; c := 1#30; s := d := 1 / b;
  convergent:
    k := k + 1;
    numerator := k * (a - k); b := b + 2;
    d := 1 / (b + numerator * d); c := b + numerator / c;
    term := c * d; s := s * term;
    if abs(term - 1) > eps then goto convergent;
    ratio := 1 - front * s;
  done:
  end ratio;

  ininteger(0, n);
  total := 0;
  for i := 1 step 1 until n do
    for j := 1 step 1 until n do total := total + ratio(20 * i / n, 30 * j / n, 1#-14);
  outreal(1, total)
end
