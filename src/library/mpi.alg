comment Message passing over the system's MPI, which `-l mpi` adds to a program. Its handles are
  numbers that MPICH's binary interface fixes, or else the addresses of objects in Open MPI. Either
  fits a 64-bit parameter. An error in MPI ends the whole job, so no status is looked at.

  A part of an array, real or integer and of any rank, travels as a copy in a vector of words;

comment The handle that Open MPI knows by this name, and MPICH by this number;
integer procedure mpi_handle(name, number); value number; string name; integer number;
begin
  integer procedure find(where, name); value where; integer where; string name;
    code "intptr_t dlsym(intptr_t, const char *)";
  integer found;
  found := find(0, name);
  mpi_handle := if found = 0 then number else found
end;

integer mpi_world, mpi_double, mpi_integer, mpi_int, mpi_add, mpi_larger, mpi_smaller;
Boolean mpi_running;

procedure mpi_require_running;
  if !mpi_running then fault("MPI is used before `mpistart` or after `mpifinish`:", 0);

comment Checks a part of an array, and gives the number of its elements;
integer procedure mpi_count(a, l, u); value l, u; integer l, u;
begin
  mpi_require_running;
  if u < l then fault("MPI needs at least one element, but is given", u - l + 1);
  mpi_count := mpi_slice_size(a, l, u)
end;

Boolean procedure mpi_is_real(a);
begin
  Boolean answer;
  mpi_ask_type(a, answer);
  mpi_is_real := answer
end;

integer procedure mpi_type(a);
  mpi_type := if mpi_is_real(a) then mpi_double else mpi_integer;

comment A message of integers has a word to spare, so that its length betrays a receiver of reals;
integer procedure mpi_length(a, l, u); value l, u; integer l, u;
  mpi_length := mpi_count(a, l, u) + (if mpi_is_real(a) then 0 else 1);

procedure mpistart;
begin
  procedure init(argc, argv); value argc, argv; integer argc, argv;
    code "int MPI_Init(intptr_t, intptr_t)";
  init(0, 0);
  mpi_world := mpi_handle("ompi_mpi_comm_world", 1140850688);
  mpi_double := mpi_handle("ompi_mpi_double", 1275070475);
  mpi_integer := mpi_handle("ompi_mpi_int64_t", 1275070522);
  mpi_int := mpi_handle("ompi_mpi_int", 1275069445);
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

procedure mpisend(a, l, u, to); value l, u, to; integer l, u, to;
begin
  procedure send(words, count, type, to, tag, world);
    value count, type, to, tag, world; integer array words; integer count, type, to, tag, world;
    code "int MPI_Send(const void *, int, intptr_t, int, int, intptr_t)";
  integer array words[1:mpi_length(a, l, u)];
  mpi_pack(a, l, u, words);
  send(words, mpi_length(a, l, u), mpi_type(a), mpi_member(to), 0, mpi_world)
end;

comment Takes a message that has arrived into an array;
procedure mpi_accept(a, l, u, words, status); value l, u; integer l, u; integer array words, status;
begin
  procedure received(status, type, count); value type; integer array status; integer type, count;
    code "int MPI_Get_count(const void *, intptr_t, int *)";
  integer count;
  received(status, mpi_type(a), count);
  if count != mpi_length(a, l, u) then
  begin
    if mpi_is_real(a) then fault("the message is shorter than expected: its length is", count)
    else fault("the message is not one of as many integers as expected, which is", mpi_count(a, l, u))
  end;
  mpi_unpack(a, l, u, words)
end;

procedure mpireceive(a, l, u, from); value l, u, from; integer l, u, from;
begin
  procedure receive(words, count, type, from, tag, world, status);
    value count, type, from, tag, world; integer array words, status; integer count, type, from, tag, world;
    code "int MPI_Recv(void *, int, intptr_t, int, int, intptr_t, void *)";
  integer array words[1:mpi_length(a, l, u)], status[1:8];
  receive(words, mpi_length(a, l, u), mpi_type(a), mpi_member(from), 0, mpi_world, status);
  mpi_accept(a, l, u, words, status)
end;

comment The ranks just outside the range stand for nobody, as they do at the ends of a chain;
Boolean procedure mpi_is_nobody(rank); value rank; integer rank;
  mpi_is_nobody := rank = -1 | rank = mpisize;

procedure mpisendreceive(a, l, u, to, b, m, n, from); value l, u, to, m, n, from; integer l, u, to, m, n, from;
  if mpi_is_nobody(to) then
  begin
    if !mpi_is_nobody(from) then mpireceive(b, m, n, from)
  end
  else if mpi_is_nobody(from) then mpisend(a, l, u, to)
  else
  begin
    procedure exchange(given, count, type, to, tag, taken, room, its type, from, its tag, world, status);
      value count, type, to, tag, room, its type, from, its tag, world; integer array given, taken, status;
      integer count, type, to, tag, room, its type, from, its tag, world;
      code "int MPI_Sendrecv(const void *, int, intptr_t, int, int, void *, int, intptr_t, int, int, intptr_t, void *)";
    integer array given[1:mpi_length(a, l, u)], taken[1:mpi_length(b, m, n)], status[1:8];
    mpi_pack(a, l, u, given);
    exchange(given, mpi_length(a, l, u), mpi_type(a), mpi_member(to), 0,
      taken, mpi_length(b, m, n), mpi_type(b), mpi_member(from), 0, mpi_world, status);
    mpi_accept(b, m, n, taken, status)
  end;

procedure mpibroadcast(a, l, u, from); value l, u, from; integer l, u, from;
begin
  procedure broadcast(words, count, type, from, world);
    value count, type, from, world; integer array words; integer count, type, from, world;
    code "int MPI_Bcast(void *, int, intptr_t, int, intptr_t)";
  integer array words[1:mpi_count(a, l, u)];
  if mpirank = from then mpi_pack(a, l, u, words);
  broadcast(words, mpi_count(a, l, u), mpi_type(a), mpi_member(from), mpi_world);
  if mpirank != from then mpi_unpack(a, l, u, words)
end;

comment Tells all processes the size of each one's share of a whole, and where it starts. The size of
  the whole is negative in a process that has no use for it;
procedure mpi_share_out(a, l, u, b, whole, sizes, starts); value l, u, whole;
  integer l, u, whole; integer array sizes, starts;
begin
  procedure gather(size, count, type, sizes, room, its type, world);
    value size, count, type, room, its type, world; integer size, count, type, room, its type, world;
    integer array sizes; code "int MPI_Allgather(const int *, int, intptr_t, int *, int, intptr_t, intptr_t)";
  integer rank, total;
  if mpi_type(a) != mpi_type(b) then fault("a real and an integer array are mixed by the process", mpirank);
  gather(mpi_slice_size(a, l, u), 1, mpi_int, sizes, 1, mpi_int, mpi_world);
  total := 0;
  for rank := 0 step 1 until mpisize - 1 do
  begin
    starts[rank] := total;
    total := total + sizes[rank]
  end;
  if whole >= 0 & whole != total then fault("the shares do not make up the whole: their elements are", total)
end;

procedure mpigather(a, l, u, b, m, n, to); value l, u, m, n, to; integer l, u, m, n, to;
begin
  procedure gather(given, count, type, taken, sizes, starts, its type, to, world);
    value count, type, its type, to, world; integer array given, taken, sizes, starts;
    integer count, type, its type, to, world;
    code "int MPI_Gatherv(const void *, int, intptr_t, void *, const int *, const int *, intptr_t, int, intptr_t)";
  integer whole;
  whole := if mpirank = mpi_member(to) then mpi_slice_size(b, m, n) else -1;
  begin
    integer array given[0:mpi_slice_size(a, l, u)], taken[-1:whole], sizes, starts[0:mpisize - 1];
    mpi_share_out(a, l, u, b, whole, sizes, starts);
    mpi_pack(a, l, u, given);
    gather(given, sizes[mpirank], mpi_type(a), taken, sizes, starts, mpi_type(a), to, mpi_world);
    if whole >= 0 then mpi_unpack(b, m, n, taken)
  end
end;

procedure mpiallgather(a, l, u, b, m, n); value l, u, m, n; integer l, u, m, n;
begin
  procedure gather(given, count, type, taken, sizes, starts, its type, world);
    value count, type, its type, world; integer array given, taken, sizes, starts; integer count, type, its type, world;
    code "int MPI_Allgatherv(const void *, int, intptr_t, void *, const int *, const int *, intptr_t, intptr_t)";
  integer array given[0:mpi_slice_size(a, l, u)], taken[0:mpi_slice_size(b, m, n)], sizes, starts[0:mpisize - 1];
  mpi_share_out(a, l, u, b, mpi_slice_size(b, m, n), sizes, starts);
  mpi_pack(a, l, u, given);
  gather(given, sizes[mpirank], mpi_type(a), taken, sizes, starts, mpi_type(a), mpi_world);
  mpi_unpack(b, m, n, taken)
end;

procedure mpiscatter(b, m, n, a, l, u, from); value m, n, l, u, from; integer m, n, l, u, from;
begin
  procedure scatter(given, sizes, starts, type, taken, room, its type, from, world);
    value type, room, its type, from, world; integer array given, sizes, starts, taken;
    integer type, room, its type, from, world;
    code "int MPI_Scatterv(const void *, const int *, const int *, intptr_t, void *, int, intptr_t, int, intptr_t)";
  integer whole;
  whole := if mpirank = mpi_member(from) then mpi_slice_size(b, m, n) else -1;
  begin
    integer array given[-1:whole], taken[0:mpi_slice_size(a, l, u)], sizes, starts[0:mpisize - 1];
    mpi_share_out(a, l, u, b, whole, sizes, starts);
    if whole >= 0 then mpi_pack(b, m, n, given);
    scatter(given, sizes, starts, mpi_type(a), taken, sizes[mpirank], mpi_type(a), from, mpi_world);
    mpi_unpack(a, l, u, taken)
  end
end;

procedure mpi_reduce(a, l, u, operation); value l, u, operation; integer l, u, operation;
begin
  procedure reduce(given, taken, count, type, operation, world);
    value count, type, operation, world; integer array given, taken; integer count, type, operation, world;
    code "int MPI_Allreduce(const void *, void *, int, intptr_t, intptr_t, intptr_t)";
  integer array given, taken[1:mpi_count(a, l, u)];
  mpi_pack(a, l, u, given);
  reduce(given, taken, mpi_count(a, l, u), mpi_type(a), operation, mpi_world);
  mpi_unpack(a, l, u, taken)
end;

real procedure mpi_reduced(x, operation); value x, operation; real x; integer operation;
begin
  array a[1:1];
  a[1] := x;
  mpi_reduce(a, 1, 1, operation);
  mpi_reduced := a[1]
end;

procedure mpiallsum(a, l, u); value l, u; integer l, u; mpi_reduce(a, l, u, mpi_add);

procedure mpiallmax(a, l, u); value l, u; integer l, u; mpi_reduce(a, l, u, mpi_larger);

procedure mpiallmin(a, l, u); value l, u; integer l, u; mpi_reduce(a, l, u, mpi_smaller);

real procedure mpisum(x); value x; real x; mpisum := mpi_reduced(x, mpi_add);

real procedure mpimax(x); value x; real x; mpimax := mpi_reduced(x, mpi_larger);

real procedure mpimin(x); value x; real x; mpimin := mpi_reduced(x, mpi_smaller);
