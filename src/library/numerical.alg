comment The environment of numerical programs, but for the functions that the compiler supplies itself;

comment Clocks;

real procedure wallclock; code "algol_elapsed_seconds";

real procedure cpuclock; code "algol_processor_seconds";

comment The sequence of random numbers. Its state is in ALGOL, where the optimizer sees it;

integer rt_random_seed, rt_random_count;

procedure setrandom(seed, count); value seed, count; integer seed, count;
begin
  rt_random_seed := seed;
  rt_random_count := count
end;

integer procedure randomcount; randomcount := rt_random_count;

real procedure uniform;
begin
  uniform := uniformat(rt_random_seed, rt_random_count);
  rt_random_count := rt_random_count + 1
end;

real procedure normal;
begin
  normal := normalat(rt_random_seed, rt_random_count);
  rt_random_count := rt_random_count + 1
end;
