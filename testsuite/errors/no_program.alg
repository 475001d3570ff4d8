comment
  @status 1
  @stderr no program;
procedure lonely; outstring(1, "never");
