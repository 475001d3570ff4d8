begin
  comment Jensen's device, also nested in itself
    @out 385 32 36;
  integer i, j; array u, v[1:3];
  real procedure sum(k, low, high, term); value low, high; integer k, low, high; real term;
  begin real s; for k := low step 1 until high do s := s + term; sum := s end;
  for i := 1, 2, 3 do begin u[i] := i; v[i] := i + 3 end;
  outreal(1, sum(i, 1, 10, i * i));
  outreal(1, sum(i, 1, 3, u[i] * v[i]));
  outreal(1, sum(i, 1, 3, sum(j, 1, 3, i * j)))
end
