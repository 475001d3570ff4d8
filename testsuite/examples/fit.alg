begin
  comment Fits a growth curve to a table by Metropolis's method, and saves the chain for NumPy.
    The arguments are the table's file and the length of the chain. A run goes on from the last
    checkpoint, and gives the same bits as one that was never stopped;
  integer data, saved, rows, steps;
  data := 2; saved := 3;
  openin(data, "%a", 1);
  rows := tablerows(data); steps := arginteger(2);
  begin
    array table[1:rows, 1:2], chain[1:steps, 1:3], p, trial[1:3];
    integer i, k, done, drawn;

    comment Half of chi squared, for a height, a midpoint and a width, with errors of 0.05;
    real procedure misfit(p); array p;
    begin
      integer i; real sum;
      sum := 0;
      for i := 1 step 1 until rows do
        sum := sum + (table[i, 2] - p[1] / 2 * (1 + tanh((table[i, 1] - p[2]) / p[3]))) ^ 2;
      misfit := sum / (2 * 0.05 ^ 2)
    end;

    comment The file gets its name only when it is whole;
    procedure checkpoint;
    begin
      array so far[1:done, 1:3]; integer array count[1:1];
      for i := 1 step 1 until done do for k := 1, 2, 3 do so far[i, k] := chain[i, k];
      count[1] := randomcount;
      openout(saved, "chain.tmp"); outnpy(saved, so far); outnpy(saved, count);
      renamefile(saved, "chain.npy")
    end;

    intable(data, table);
    p[1] := 3; p[2] := 5; p[3] := 2; done := drawn := 0;
    if fileexists("chain.npy") then
    begin
      openin(saved, "chain.npy");
      done := npyshape(saved, 1);
      begin
        array so far[1:done, 1:3]; integer array count[1:1];
        innpy(saved, so far); innpy(saved, count);
        done := min(done, steps); drawn := count[1];
        for i := 1 step 1 until done do for k := 1, 2, 3 do p[k] := chain[i, k] := so far[i, k]
      end;
      outformat(stderr, "'going on after'6zd' steps', /", done)
    end;

    setrandom(2024, drawn);
    for done := done + 1 step 1 until steps do
    begin
      for k := 1, 2, 3 do trial[k] := p[k] + 0.03 * normal;
      if ln(uniform) < misfit(p) - misfit(trial) then for k := 1, 2, 3 do p[k] := trial[k];
      for k := 1, 2, 3 do chain[done, k] := p[k];
      if mod(done, 5000) = 0 | done = steps then checkpoint
    end;

    comment The means over the chain's second half;
    done := steps % 2;
    for k := 1, 2, 3 do
    begin
      p[k] := 0;
      for i := steps - done + 1 step 1 until steps do p[k] := p[k] + chain[i, k] / done
    end;
    outformat(1, "'height, midpoint, width:', (zzd.d), /", p)
  end
end
