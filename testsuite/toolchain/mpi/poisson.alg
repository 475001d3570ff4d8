begin
  comment Solves Poisson's equation on the unit square by Jacobi's method. Each process has a band of
    the rows, and a halo row on each side that it gets from its neighbour;
  integer n, rank, size, first, last;
  array settings[1:2];

  mpistart;
  rank := mpirank; size := mpisize;
  if rank = 0 then begin settings[1] := 15; settings[2] := 1#-4 end;
  mpibroadcast(settings, 1, 2, 0);
  n := settings[1];
  first := rank * n % size + 1; last := (rank + 1) * n % size;
  begin
    array u, next[first - 1:last + 1, 0:n + 1], row[1:n];
    integer i, j, sweeps;
    real h, change, peak;

    comment Sends one row to a neighbour and gets another back. The lower rank sends first;
    procedure exchange(edge, halo, neighbour); value edge, halo, neighbour; integer edge, halo, neighbour;
    begin
      procedure send;
      begin for j := 1 step 1 until n do row[j] := u[edge, j]; mpisend(row, 1, n, neighbour) end;
      procedure receive;
      begin mpireceive(row, 1, n, neighbour); for j := 1 step 1 until n do u[halo, j] := row[j] end;
      if rank < neighbour then begin send; receive end else begin receive; send end
    end;

    h := 1 / (n + 1);
    change := 1; sweeps := 0;
    for sweeps := sweeps + 1 while change > settings[2] do
    begin
      if rank > 0 then exchange(first, first - 1, rank - 1);
      if rank < size - 1 then exchange(last, last + 1, rank + 1);
      for i := first step 1 until last do
        for j := 1 step 1 until n do
          next[i, j] := (u[i - 1, j] + u[i + 1, j] + u[i, j - 1] + u[i, j + 1] + h * h) / 4;
      change := 0; peak := 0;
      for i := first step 1 until last do
        for j := 1 step 1 until n do
        begin
          if abs(next[i, j] - u[i, j]) > change then change := abs(next[i, j] - u[i, j]);
          if next[i, j] > peak then peak := next[i, j];
          u[i, j] := next[i, j]
        end;
      change := mpimax(change)
    end;
    peak := mpimax(peak);
    if rank = 0 then begin outinteger(1, sweeps - 1); outreal(1, peak) end
  end;
  mpifinish
end
