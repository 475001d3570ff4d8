begin
  comment @flags --std=iso
    @stderr `--std=extended`, the default, has it;
  outreal(1, max(1, 2)); comment @error E0101;
  outreal(1, pi); comment @error E0101;
end
