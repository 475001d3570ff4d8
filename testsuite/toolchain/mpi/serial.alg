comment Stands in for the mpi library, so that poisson.alg runs as an ordinary program;
procedure mpistart; ;
procedure mpifinish; ;
integer procedure mpirank; mpirank := 0;
integer procedure mpisize; mpisize := 1;
real procedure mpimax(x); value x; real x; mpimax := x;
procedure mpibroadcast(a, l, u, from); value l, u, from; array a; integer l, u, from; ;
procedure mpisend(a, l, u, to); value l, u, to; array a; integer l, u, to; fault("no process", to);
procedure mpireceive(a, l, u, from); value l, u, from; array a; integer l, u, from; fault("no process", from);
