begin
  comment Each way out that failed to free would cost 1 GB. A test in cli/ runs this under a cap on
    memory. The array that outlives the jumps must stay intact
    @in 30000
    @out 4000 42;
  integer n, round;
  ininteger(0, n);
  begin
    array kept[1:n];
    procedure leave(l); label l; begin array a[1:n]; a[round % 4 + 1] := 1; kept[2] := a[n]; go to l end;
    real procedure copy(a, l); value a; array a; label l; begin a[1] := 0; copy := 0; go to l end;
    procedure force(e); real e; begin array a[1:n]; a[n] := e end;
    kept[1] := 42;
  again:
    round := round + 1;
    begin array a[1:n]; a[n] := 1; go to first end;
  first: leave(second);
  second: force(copy(kept, third));
  third: if round < 4000 then go to again;
    outinteger(1, round); outreal(1, kept[1])
  end
end
