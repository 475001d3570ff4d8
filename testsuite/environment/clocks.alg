begin
  real wall, used;
  wall := wallclock; used := cpuclock;
  comment The loop would never end if the clock stood still or were read only once;
  for wall := wall while cpuclock < used + 0.02 do;
  wall := wallclock - wall;
  if wall >= 0.019 & wall < 170 & used >= 0 & used < 5 then outstring(1, "plausible");
  comment @out plausible;
end
