comment Message passing over the system's MPI, which `-l mpi` adds to a program. Its handles are
  numbers that MPICH's binary interface fixes, or else the addresses of objects in Open MPI. Either
  fits a 64-bit parameter. An error in MPI ends the whole job, so no status is looked at;

comment The handle that Open MPI knows by this name, and MPICH by this number;
integer procedure mpi_handle(name, number); value number; string name; integer number;
begin
  integer procedure find(where, name); value where; integer where; string name;
    code "intptr_t dlsym(intptr_t, const char *)";
  integer found;
  found := find(0, name);
  mpi_handle := if found = 0 then number else found
end;

integer mpi_world, mpi_double, mpi_add, mpi_larger, mpi_smaller;
Boolean mpi_running;

procedure mpi_require_running;
  if !mpi_running then fault("MPI is used before `mpistart` or after `mpifinish`:", 0);

comment Checks a stretch of an array, and gives its length;
integer procedure mpi_count(a, l, u); value l, u; array a; integer l, u;
begin
  comment Finds an element, and reads nothing;
  procedure touch(x, c, n); value c, n; real x; integer c, n;
    code "intptr_t memchr(const double *, int, size_t)";
  mpi_require_running;
  if u < l then fault("MPI needs at least one element, but is given", u - l + 1);
  touch(a[l], 0, 0);
  touch(a[u], 0, 0);
  mpi_count := u - l + 1
end;

procedure mpistart;
begin
  procedure init(argc, argv); value argc, argv; integer argc, argv;
    code "int MPI_Init(intptr_t, intptr_t)";
  init(0, 0);
  mpi_world := mpi_handle("ompi_mpi_comm_world", 1140850688);
  mpi_double := mpi_handle("ompi_mpi_double", 1275070475);
  mpi_larger := mpi_handle("ompi_mpi_op_max", 1476395009);
  mpi_smaller := mpi_handle("ompi_mpi_op_min", 1476395010);
  mpi_add := mpi_handle("ompi_mpi_op_sum", 1476395011);
  mpi_running := true
end;

procedure mpifinish;
begin
  procedure finalize; code "int MPI_Finalize(void)";
  mpi_require_running;
  finalize;
  mpi_running := false
end;

integer procedure mpirank;
begin
  procedure ask(world, n); value world; integer world, n; code "int MPI_Comm_rank(intptr_t, int *)";
  integer n;
  mpi_require_running;
  ask(mpi_world, n);
  mpirank := n
end;

integer procedure mpisize;
begin
  procedure ask(world, n); value world; integer world, n; code "int MPI_Comm_size(intptr_t, int *)";
  integer n;
  mpi_require_running;
  ask(mpi_world, n);
  mpisize := n
end;

comment MPI gives some negative ranks a meaning, which differs between its makers;
integer procedure mpi_member(rank); value rank; integer rank;
begin
  if rank < 0 | rank >= mpisize then fault("no MPI process has the rank", rank);
  mpi_member := rank
end;

procedure mpibarrier;
begin
  procedure barrier(world); value world; integer world; code "int MPI_Barrier(intptr_t)";
  mpi_require_running;
  barrier(mpi_world)
end;

procedure mpisend(a, l, u, to); value l, u, to; array a; integer l, u, to;
begin
  procedure send(first, count, type, to, tag, world);
    value count, type, to, tag, world; real first; integer count, type, to, tag, world;
    code "int MPI_Send(const double *, int, intptr_t, int, int, intptr_t)";
  send(a[l], mpi_count(a, l, u), mpi_double, mpi_member(to), 0, mpi_world)
end;

procedure mpireceive(a, l, u, from); value l, u, from; array a; integer l, u, from;
begin
  procedure receive(first, count, type, from, tag, world, status);
    value count, type, from, tag, world; real first; integer count, type, from, tag, world; integer array status;
    code "int MPI_Recv(double *, int, intptr_t, int, int, intptr_t, void *)";
  procedure received(status, type, count); value type; integer array status; integer type, count;
    code "int MPI_Get_count(const void *, intptr_t, int *)";
  integer array status[1:8];
  integer count;
  receive(a[l], mpi_count(a, l, u), mpi_double, mpi_member(from), 0, mpi_world, status);
  received(status, mpi_double, count);
  if count != u - l + 1 then fault("the message is shorter than expected: its length is", count)
end;

procedure mpibroadcast(a, l, u, from); value l, u, from; array a; integer l, u, from;
begin
  procedure broadcast(first, count, type, from, world);
    value count, type, from, world; real first; integer count, type, from, world;
    code "int MPI_Bcast(double *, int, intptr_t, int, intptr_t)";
  broadcast(a[l], mpi_count(a, l, u), mpi_double, mpi_member(from), mpi_world)
end;

procedure mpi_reduce(a, l, u, operation); value l, u, operation; array a; integer l, u, operation;
begin
  procedure reduce(given, first, count, type, operation, world);
    value count, type, operation, world; array given; real first; integer count, type, operation, world;
    code "int MPI_Allreduce(const double *, double *, int, intptr_t, intptr_t, intptr_t)";
  array given[1:mpi_count(a, l, u)];
  integer i;
  for i := l step 1 until u do given[i - l + 1] := a[i];
  reduce(given, a[l], u - l + 1, mpi_double, operation, mpi_world)
end;

real procedure mpi_reduced(x, operation); value x, operation; real x; integer operation;
begin
  array a[1:1];
  a[1] := x;
  mpi_reduce(a, 1, 1, operation);
  mpi_reduced := a[1]
end;

procedure mpiallsum(a, l, u); value l, u; array a; integer l, u; mpi_reduce(a, l, u, mpi_add);

real procedure mpisum(x); value x; real x; mpisum := mpi_reduced(x, mpi_add);

real procedure mpimax(x); value x; real x; mpimax := mpi_reduced(x, mpi_larger);

real procedure mpimin(x); value x; real x; mpimin := mpi_reduced(x, mpi_smaller);
