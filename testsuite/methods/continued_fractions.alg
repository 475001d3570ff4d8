begin
  comment Forward recurrence, the quotient-difference algorithm and the epsilon algorithm.
    @with check.alg
    @out tangent q1 e1 q2 e2 epsilon;
  real procedure fraction(k, n, numerator, denominator); value n; integer k, n; real numerator, denominator;
  begin
    real a, b, olda, oldb, t;
    olda := b := 1;
    for k := 1 step 1 until n do
    begin
      t := denominator * a + numerator * olda; olda := a; a := t;
      t := denominator * b + numerator * oldb; oldb := b; b := t
    end;
    fraction := a / b
  end;

  array q, e[0:2, 0:4], table[-1:14, 0:14];
  integer k, n;

  check("tangent", fraction(k, 10, if k = 1 then 1 else -1, 2 * k - 1), 1.5574077246549023, #-14);

  comment The series of exp has the fraction whose coefficients are 1, -1/2, 1/6, -1/6;
  for n := 0 step 1 until 4 do q[1, n] := 1 / (n + 1);
  for k := 1, 2 do
  begin
    for n := 0 step 1 until 5 - 2 * k do e[k, n] := q[k, n + 1] - q[k, n] + e[k - 1, n + 1];
    if k = 1 then for n := 0, 1, 2 do q[2, n] := q[1, n + 1] * e[1, n + 1] / e[1, n]
  end;
  check("q1", q[1, 0], 1, 0); check("e1", e[1, 0], -1 / 2, #-15);
  check("q2", q[2, 0], 1 / 6, #-15); check("e2", e[2, 0], -1 / 6, #-15);

  table[0, 0] := 1;
  for n := 1 step 1 until 14 do table[0, n] := table[0, n - 1] + (-1) ^ n / (n + 1);
  for k := 1 step 1 until 14 do
    for n := 0 step 1 until 14 - k do
      table[k, n] := table[k - 2, n + 1] + 1 / (table[k - 1, n + 1] - table[k - 1, n]);
  check("epsilon", table[14, 0], 0.6931471805599453, #-10)
end
