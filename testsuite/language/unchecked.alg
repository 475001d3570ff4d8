begin
  comment Without checks, a correct program is the same, and neither its subscript nor its divisor is tested
    @flags --checks=none
    @levels -O0 -O1 -O2 -O3
    @in 3
    @out 4
    @lacks -O0 llvm-ir-raw: call ...@algol_fault(
    @lacks -O0 llvm-ir-raw: call ...fault...subscript;
  integer n;
  ininteger(0, n);
  begin integer array a[1:n]; a[n] := 12 % n; outinteger(1, a[n]) end
end
