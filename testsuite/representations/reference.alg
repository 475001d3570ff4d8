b̲e̲g̲i̲n̲ B̲o̲o̲l̲e̲a̲n̲ is odd;
  is odd := 7 ÷ 2 × 2 ≠ 7;
  i̲f̲ ¬ is odd ∨ 2 ↑ 3 ≥ 8 ⊃ is odd ∧ 1 ≤ 1 ≡ t̲r̲u̲e̲ t̲h̲e̲n̲ outinteger(1, 1);
  outreal(1, 2.5⏨-2); outstring(1, ‘a␣‘b’␣c’)
e̲n̲d̲
