begin
  comment Variables and elements start at zero at every entry to their block
    @out 0 0 0 0 0 0 0 0 0;
  integer round;
  for round := 1, 2, 3 do
  begin
    integer i; real x; Boolean b; integer array small[1:3]; array large[1:5000 * round]; Boolean array flags[0:round];
    outreal(1, i + x); outreal(1, small[2] + large[5000]); outinteger(1, if b | flags[1] then 1 else 0);
    i := small[2] := 1; x := large[5000] := 1; b := flags[1] := true
  end
end
