begin
  comment @flags --std=iso
    @stderr the chosen standard lacks it;
  real x;
  x := SQRT(2); comment @error E0101;
  outsymbol(1, "a", 1); comment @error E0101;
  vprint(x); comment @error E0101;
end
