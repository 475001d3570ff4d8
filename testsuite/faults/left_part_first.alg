begin
  integer array a[1:1];
  integer i;
  integer procedure noisy; begin outstring(1, "too early"); noisy := 1 end;
  i := 2;
  a[i] := noisy; comment @fault 2 is not within 1:1;
end
