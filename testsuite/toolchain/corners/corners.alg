comment Procedures whose answers show what the optimizer may not assume of a library's callers;

integer calls;
array table[1:3, 1:100];

integer procedure count; begin own integer n; n := n + 1; count := n end;

real procedure remember(i, x); value i, x; integer i; real x;
begin remember := table[2, i]; table[2, i] := x end;

procedure tally; calls := calls + 1;

comment The callback changes x, a[1] and calls behind its back;
real procedure watch(f, x, a); procedure f; real x; array a;
begin
  integer i; real s;
  for i := 1 step 1 until 3 do begin f; s := s + x + a[1] + calls end;
  watch := s
end;

procedure spread(n, to, from); value n; integer n; array to, from;
begin integer i; for i := 2 step 1 until n do to[i] := from[i - 1] + 1 end;

procedure both(i, j); integer i, j;
begin integer k; for k := 1 step 1 until 3 do begin i := i + 1; j := 2 * j end end;

procedure show(f); procedure f; begin table[2, 1] := 7; f(table, "table", 1, true); f(table, "again", 0.5, false) end;

integer procedure depth(n); value n; integer n;
begin integer array a[1:2]; a[n % (n + 1) + 1] := 1; depth := if n = 0 then 0 else depth(n - 1) * a[1] + a[1] end;

real procedure grow(n, i); value n, i; integer n, i;
begin own array kept[1:n]; array large[1:10000000]; grow := kept[i] + large[i] end;

procedure halt; stop;

Boolean procedure greet(name, loud, flags); value loud; string name; Boolean loud; Boolean array flags;
begin outstring(1, name); outinteger(1, length(name)); flags[1] := loud; greet := !loud end;

real procedure gamma(lambda, L, l); value lambda, L; real lambda, L, l; gamma := lambda + L + l;

procedure leave(exit); label exit; go to exit;

integer procedure caught; begin caught := 1; leave(out); caught := 2; out: end;
