begin
  comment @flags --std=revised
    @stderr the Revised Report does not allow a value formal without a specification (5.4.5);
  procedure p(x); value x; ; comment @error E0301;
  procedure q(s); value s; string s; ; comment @error E0301;
  integer procedure size; size := 1;
  array a[1:size]; comment @error E0104;
  print(1); comment @error E0101;
end
