program: begin
  comment Labels belong to the smallest block, and may be integers
    @out 1 2 3 inner outer compound seventeen;
  integer i;
again: i := i + 1; outinteger(1, i); if i < 3 then goto again;
  begin integer unused; go to l; outstring(1, "wrong "); l: outstring(1, "inner ") end;
  go to if i = 3 then l else again;
  outstring(1, "wrong ");
l: m: outstring(1, "outer ");
  go to within;
  begin outstring(1, "wrong "); within: outstring(1, "compound ") end;
  go to 0017;
  outstring(1, "wrong ");
17: outstring(1, "seventeen")
end
