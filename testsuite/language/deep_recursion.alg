begin
  comment A million activations, each with an array of its own
    @out 500000500000;
  integer procedure sum(n); value n; integer n;
  begin integer array a[n:n]; a[n] := n; sum := (if n = 0 then 0 else sum(n - 1)) + a[n] end;
  outinteger(1, sum(1000000))
end
