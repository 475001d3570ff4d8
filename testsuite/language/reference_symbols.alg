begin
  comment @out 6 3 8 yes;
  outinteger(1, 2 × 3); outinteger(1, 7 ÷ 2); outinteger(1, 2 ↑ 3);
  if ¬ 1 ≥ 2 ∧ 1 ≤ 2 ∨ 1 ≠ 1 ⊃ true ≡ true then outstring(1, "yes")
end
