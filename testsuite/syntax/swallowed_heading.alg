begin
  comment @error E0012 6;
  procedure first;
  begin
    outinteger(1, 1)
  end
  procedure second(a); array a;
    outreal(1, a[1]);
  first
end
