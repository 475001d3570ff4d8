begin
  comment The two formals are distinct in each call, but what one call stores through `from` the next
    reads through `to`. The first elements go (1, 3), (2, 5), (12, 10), (24, 34), (92, 68), so the
    calls see 3, 2, 10 and 24 in `to`. The same follows with the work in a helper.
    @in 4
    @out 3021024 92 68 3021024;
  integer n, seen;
  procedure pass(from, to, k); value k; integer array from, to; integer k;
  if k > 0 then
  begin
    integer i;
    from[1] := from[1] * 2;
    seen := seen * 100 + to[1];
    for i := 1 step 1 until n do to[i] := from[i] + to[i];
    pass(to, from, k - 1)
  end;
  procedure work(from, to); integer array from, to;
  begin
    integer i;
    from[1] := from[1] * 2;
    seen := seen * 100 + to[1];
    for i := 1 step 1 until n do to[i] := from[i] + to[i]
  end;
  procedure relay(from, to, k); value k; integer array from, to; integer k;
    if k > 0 then begin work(from, to); relay(to, from, k - 1) end;
  integer array u, v[1:12];
  ininteger(0, n);
  u[1] := 1; v[1] := 3;
  pass(u, v, n);
  outinteger(1, seen); outinteger(1, u[1]); outinteger(1, v[1]);
  seen := 0; u[1] := 1; v[1] := 3;
  relay(u, v, n);
  outinteger(1, seen)
end
