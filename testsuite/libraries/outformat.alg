begin
  integer i; integer array squares[1:2, 1:3]; Boolean array flags[1:2];
  real procedure noisy;
  begin
    outformat(1, "'[', d, ']'", 9);
    noisy := 2
  end;
  for i := 1, 10, 100 do outformat(1, "2zd, 2b+zd.3d, 2bd.2de+2d, /", i, ln(i), 1 / i);
  for i := 0 step 1 until 5 do squares[i % 3 + 1, i - i % 3 * 3 + 1] := i * i;
  outformat(1, "2(3(bzd), /)", squares);
  flags[2] := true;
  outformat(1, "4s, '|', 2(6s), '|'/", "abcdef", flags);
  outformat(1, "d, d.d, d/", 1, noisy, 3);
  outformat(1, "n/", 1250, "more");
  outformat(1, "/, 'stops at', d, 'unused'")
end
