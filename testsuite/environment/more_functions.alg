begin
  comment Each function against a form of it in the standard ones, in a loop that has lanes;
  integer n;
  ininteger(0, n); comment @in 101;
  begin
    array x[1:n];
    integer i;
    procedure agree(f, g); real f, g;
    begin
      real error;
      error := 0;
      for i := 1 step 1 until n do error := max(error, abs(f / g - 1));
      outinteger(1, if error < 1#-12 then 1 else 0)
    end;
    for i := 1 step 1 until n do x[i] := 0.1 + 0.8 * i / n;
    agree(tan(x[i]), sin(x[i]) / cos(x[i]));
    agree(sin(arcsin(x[i])), x[i]);
    agree(cos(arccos(-x[i])), -x[i]);
    agree(arctan2(x[i], -2), pi - arctan(x[i] / 2));
    agree(sinh(x[i]) + cosh(x[i]), exp(x[i]));
    agree(tanh(x[i]), sinh(x[i]) / cosh(x[i]));
    agree(sinh(arsinh(x[i])), x[i]);
    agree(cosh(arcosh(1 + x[i])), 1 + x[i]);
    agree(tanh(artanh(x[i])), x[i]);
    agree(log10(x[i]) * ln(10), log2(x[i]) * ln(2));
    agree(log1p(expm1(x[i])), x[i]);
    agree(cbrt(-x[i]) ^ 3, -x[i]);
    agree(hypot(x[i], 3), sqrt(9 + x[i] ^ 2));
    agree(erf(x[i]) + erfc(x[i]), 1);
    agree(gamma(x[i]) * gamma(1 - x[i]), pi / sin(pi * x[i]));
    agree(lngamma(x[i] - 1), ln(-gamma(x[i] - 1)));
    outstring(1, "\n"); comment @out 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1;
  end;
  outreal(1, erf(1)); outreal(1, log2(1024)); outreal(1, gamma(6)); outreal(1, arctan2(0, 0));
  outreal(1, hypot(3#300, 4#300)); outreal(1, expm1(1#-20)); outreal(1, fma(0.1, 10, -1) * 2.0 ^ 54);
  comment @out 0.84270079295 10 120 0 5e+300 1e-20 1;
end
