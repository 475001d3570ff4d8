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

comment Files. A name is started, given any further actuals as its values, and then used;

Boolean procedure rt_name_value(i); value i; integer i; code "algol_name_integer";

Boolean procedure rt_name_value(x); value x; real x; code "algol_name_real";

Boolean procedure rt_name_value(s); string s; code "algol_name_string";

Boolean procedure rt_name_start(channel, name); value channel; integer channel; string name; code "algol_name_start";

procedure rt_open_named(mode); value mode; integer mode; code "algol_open_named";

procedure openin(channel, name); value channel; integer channel; string name; rt_name_start(channel, name);

procedure rt_each_openin(x); value x; rt_name_value(x);

procedure rt_after_openin; rt_open_named(0);

procedure openout(channel, name); value channel; integer channel; string name; rt_name_start(channel, name);

procedure rt_each_openout(x); value x; rt_name_value(x);

procedure rt_after_openout; rt_open_named(1);

procedure openappend(channel, name); value channel; integer channel; string name; rt_name_start(channel, name);

procedure rt_each_openappend(x); value x; rt_name_value(x);

procedure rt_after_openappend; rt_open_named(2);

procedure renamefile(channel, name); value channel; integer channel; string name; rt_name_start(channel, name);

procedure rt_each_renamefile(x); value x; rt_name_value(x);

procedure rt_after_renamefile; code "algol_rename_named";

Boolean procedure fileexists(name); string name; code "algol_name_alone";

Boolean procedure rt_each_fileexists(x); value x; rt_each_fileexists := rt_name_value(x);

Boolean procedure rt_after_fileexists; code "algol_named_exists";

procedure closefile(channel); value channel; integer channel; code "algol_close_named";

procedure flush(channel); value channel; integer channel; code "algol_flush";

integer procedure stderr; code "algol_standard_error";

procedure exit(status); value status; integer status; code "algol_exit";

comment Data;

procedure outexact(channel, x); value channel, x; integer channel; real x; code "algol_write_exact";

procedure outexact(channel, i); value channel, i; integer channel, i; outinteger(channel, i);

integer procedure tablerows(channel); value channel; integer channel; code "algol_table_rows";

integer procedure tablecolumns(channel); value channel; integer channel; code "algol_table_columns";

procedure intable(channel, a); value channel; integer channel; real array a; code "algol_read_real_table";

procedure intable(channel, a); value channel; integer channel; integer array a; code "algol_read_integer_table";

procedure outtable(channel, a); value channel; integer channel; real array a; outtable(channel, a, "");

procedure outtable(channel, a); value channel; integer channel; integer array a; outtable(channel, a, "");

procedure outtable(channel, a, header); value channel; integer channel; real array a; string header;
  code "algol_write_real_table";

procedure outtable(channel, a, header); value channel; integer channel; integer array a; string header;
  code "algol_write_integer_table";

integer procedure npyrank(channel); value channel; integer channel; code "algol_npy_rank";

integer procedure npyshape(channel, dimension); value channel, dimension; integer channel, dimension;
  code "algol_npy_extent";

procedure innpy(channel, a); value channel; integer channel; real array a; code "algol_read_real_npy";

procedure innpy(channel, a); value channel; integer channel; integer array a; code "algol_read_integer_npy";

procedure innpy(channel, a); value channel; integer channel; Boolean array a; code "algol_read_boolean_npy";

procedure outnpy(channel, a); value channel; integer channel; real array a; code "algol_write_real_npy";

procedure outnpy(channel, a); value channel; integer channel; integer array a; code "algol_write_integer_npy";

procedure outnpy(channel, a); value channel; integer channel; Boolean array a; code "algol_write_boolean_npy";
