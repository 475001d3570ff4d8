begin
  comment At -O0 each check and each thunk is there to be seen, in the procedure that needs it
    @levels -O0
    @out 4
    @holds -O0 ir in quotient: thunk integer d
    @lacks -O0 ir in element: thunk
    @holds -O0 llvm-ir-raw in quotient: call ...@algol_fault(
    @lacks -O0 llvm-ir-raw in quotient: fault...subscript
    @holds -O0 llvm-ir-raw in element: call ...fault...subscript;
  integer array v[1:1];
  integer procedure quotient(d); integer d; quotient := 12 % d;
  integer procedure element(a, i); value i; integer array a; integer i; element := a[i];
  v[1] := 3;
  outinteger(1, quotient(element(v, 1)))
end
