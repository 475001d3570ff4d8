begin
  comment @flags --std=iso-level1
    @stderr level 1 of ISO 1538 does not allow `own` (Appendix 1, restriction 1);
  own integer count; comment @error E0302;
  integer i; real x; integer array n[1:1];
  real averagevalue1, averagevalue2; comment @error E0302;
  real averagevalu1, averagevalu2;
  real Big; comment @error E0302;
  procedure set(y); real y; y := 1;
  procedure copy(a); value a; real array a; ;
  procedure run(p); procedure p; p;
  integer procedure factorial(k); value k; integer k; factorial := if k = 0 then 1 else k * factorial(k - 1);
  set(x); x := averagevalu1 := 0;
  set(i); comment @error E0302;
  copy(n); comment @error E0302;
  run(maxint); comment @error E0302;
end
