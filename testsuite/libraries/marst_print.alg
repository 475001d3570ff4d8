begin
  integer k; real x; Boolean b;
  integer array v[1:2]; real array m[0:1, -1:0]; Boolean array flags[7:7];
  procedure through(p); procedure p; p(k, "s");
  k := 3; x := 1 / 3; b := true; v[2] := 5; m[0, 0] := 0.5; m[1, -1] := 1#20;
  print(k, x, b, k + 1, v[2], "text", maxint, v, m, flags);
  print;
  through(print)
end
