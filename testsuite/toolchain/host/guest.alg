comment A library that tries its host: it takes memory and stack, and computes what it then discards;

real procedure squares(n); value n; integer n;
begin
  array a[1:n]; integer i; real s;
  for i := 1 step 1 until n do a[i] := i;
  s := 0;
  for i := n step -1 until 1 do s := s + a[i] * a[i];
  squares := s
end;

procedure ratios(n, a, b); value n; integer n; array a, b;
begin
  integer i;
  for i := 1 step 1 until n do if a[i] > 0 then b[i] := sqrt(a[i] - 1) / a[i]
end;

real procedure clipped(x); value x; real x;
  clipped := if x < 1#100 then x * x else 0;

real procedure through(f, x); value x; real procedure f; real x;
  through := f(x) + clipped(x);

real procedure roomy(depth, k); value depth, k; integer depth, k;
begin
  array a, b, c, d, e, f, g, h, i, j, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z[1:500];
  real procedure one(a); array a; begin a[k] := 1; one := a[2 * k - 1] end;
  roomy := one(a) * one(b) * one(c) * one(d) * one(e) * one(f) * one(g) * one(h) * one(i) * one(j)
    * one(l) * one(m) * one(n) * one(o) * one(p) * one(q) * one(r) * one(s) * one(t) * one(u)
    * one(v) * one(w) * one(x) * one(y) * one(z) + (if depth > 0 then roomy(depth - 1, k) else 0)
end;
