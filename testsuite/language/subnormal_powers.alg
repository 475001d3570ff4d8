begin
  comment Each product of factors overflows, though its reciprocal is not zero;
  comment @out 1 -1 1 1 0 0.25;
  real array x[1:16]; integer i, k;
  procedure show(tiny, half); value tiny, half; real tiny; integer half;
    outreal(1, tiny * 2.0 ^ half * 2.0 ^ half);
  k := -1074;
  for i := 1 step 1 until 16 do x[i] := 2.0 ^ 530;
  for i := 1 step 1 until 16 do x[i] := x[i] ^ (-2);
  show(2.0 ^ k, 537);
  show((-2.0) ^ (k + 1) / 2, 537);
  show(2 ^ (-1060), 530);
  show(x[7], 530);
  show(2.0 ^ (k - 2), 538);
  outreal(1, 2.0 ^ (k + 1072))
end
