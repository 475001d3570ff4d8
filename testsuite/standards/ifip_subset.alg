begin
  comment @flags --std=ifip-subset
    @stderr the IFIP subset does not allow integer division (3.3.1);
  integer i; real x; own real y; comment @error E0302;
  procedure early; late := 1; comment @error E0302;
  integer late;
  procedure set(z); real z; z := 1;
  procedure loose(z); ; comment @error E0301;
  real procedure tick; tick := x := x + 1; comment @error E0302;
  real procedure pure(z); value z; real z; begin real w; w := z := 2 * z; pure := w end;
  i := i % 2; comment @error E0302;
  i := i ^ 2; x := x ^ i;
  i := 2 ^ i; comment @error E0302;
  set(i); comment @error E0302;
  set(x + 1); comment @error E0302;
  goto if i = 0 then done else done; comment @error E0302;
done:
end
