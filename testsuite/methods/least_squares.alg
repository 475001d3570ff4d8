begin
  comment Orthogonalisation, orthogonal polynomials and a Chebyshev series.
    @with check.alg
    @out residual alpha beta c0 c1 c2;
  real procedure sum(k, first, last, term); value first, last; integer k, first, last; real term;
  begin
    real s;
    for k := first step 1 until last do s := s + term;
    sum := s
  end;

  array v[0:2, 1:5], older, old[1:5];
  integer i, j, k; real factor, alpha, beta, norm, pi;

  comment What is left of the squares of 1 to 5 after the best line is 2, -1, -2, -1, 2;
  for j := 0, 1, 2 do
  begin
    for k := 1 step 1 until 5 do v[j, k] := k ^ j;
    for i := 0 step 1 until j - 1 do
    begin
      factor := sum(k, 1, 5, v[i, k] * v[j, k]) / sum(k, 1, 5, v[i, k] ^ 2);
      for k := 1 step 1 until 5 do v[j, k] := v[j, k] - factor * v[i, k]
    end
  end;
  check("residual", sum(k, 1, 5, v[2, k] ^ 2), 14, #-13);

  comment On n = 5 equal steps, the recurrence has beta = j^2 (n^2 - j^2) / (4 (4 j^2 - 1));
  for k := 1 step 1 until 5 do old[k] := 1;
  norm := 1;
  for j := 0 step 1 until 3 do
  begin
    beta := sum(k, 1, 5, old[k] ^ 2) / norm;
    norm := norm * beta;
    alpha := sum(k, 1, 5, k * old[k] ^ 2) / norm;
    for k := 1 step 1 until 5 do
    begin factor := (k - alpha) * old[k] - beta * older[k]; older[k] := old[k]; old[k] := factor end
  end;
  check("alpha", alpha, 3, #-14); check("beta", beta, 36 / 35, #-14);

  comment The coefficients of exp are twice the modified Bessel functions at 1;
  pi := 4 * arctan(1);
  begin
    real procedure half(j); value j; integer j;
      half := sum(k, 0, 15, exp(cos(pi * (k + 0.5) / 16)) * cos(j * pi * (k + 0.5) / 16)) / 16;
    check("c0", half(0), 1.2660658777520084, #-14);
    check("c1", half(1), 0.5651591039924851, #-14);
    check("c2", half(2), 0.1357476697670383, #-14)
  end
end
