comment Prints the name of a result, followed by its error if that is too large;
procedure check(name, x, known, tolerance); value x, known, tolerance; string name; real x, known, tolerance;
begin
  outstring(1, name);
  if abs(x - known) <= tolerance then outstring(1, " ") else outreal(1, x - known)
end;
