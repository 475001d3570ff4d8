begin
  array a[0:3];
  real sum, least;
  mpistart;
  a[0] := a[1] := mpirank + 1; a[2] := 10;
  mpiallsum(a, 1, 2);
  sum := mpisum(mpirank); least := mpimin(5 - mpirank);
  mpibarrier;
  if mpirank = 0 then
  begin
    outreal(1, a[0]); outreal(1, a[1]); outreal(1, a[2]); outreal(1, sum); outreal(1, least);
    if argcount > 0 then mpisend(a, 1, 4, 0)
  end;
  mpifinish
end
