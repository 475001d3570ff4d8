begin
  comment Successive over-relaxation for Laplace's equation. Every variable is global,
    and the iteration is made of a label;
  integer n, limit, i, j, sweeps;
  real omega, change, largest, check;

  ininteger(0, n); ininteger(0, limit);
  begin
    array u[0:n + 1, 0:n + 1];

    procedure relax;
    begin
      largest := 0;
      for i := 1 step 1 until n do
        for j := 1 step 1 until n do
        begin
          change := omega * (0.25 * (u[i - 1, j] + u[i + 1, j] + u[i, j + 1] + u[i, j - 1]) - u[i, j]);
          u[i, j] := u[i, j] + change;
          if abs(change) > largest then largest := abs(change)
        end
    end relax;

    for i := 0 step 1 until n + 1 do
      for j := 0 step 1 until n + 1 do u[i, j] := (i + 1) / (i + 2 * j + 1);
    omega := 2 / (1 + sin(3.141592653589793 / (n + 1)));
    sweeps := 0;
  again:
    relax;
    sweeps := sweeps + 1;
    if largest > 1#-12 & sweeps < limit then goto again;
    check := 0;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do check := check + u[i, j] ^ 2;
    outreal(1, check); outreal(1, largest)
  end
end
