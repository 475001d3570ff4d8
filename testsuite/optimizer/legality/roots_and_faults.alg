begin
  comment The subscript before two roots faults before they do.
    @with data.alg
    @in 40
    @status 3
    @agrees;
  integer n;
  ininteger(0, n); next;

  begin
    real s, t, u;
    u := x[2]; s := x[2 * n] + sqrt(-u); t := sqrt(u); y[1] := s + t
  end;
  next
end
