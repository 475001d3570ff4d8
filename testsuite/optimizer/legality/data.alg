comment What the tests in this folder work on. Each of their loops would gain from a transformation, and
  is kept from it by one thing alone;

array x, y, z[-9:60], a, b, c[-9:60, -9:60];
integer array ix[-9:60];

comment Prints a line that depends on every element, and gives the arrays their first values again.
  Those lie from 0.5 to 2.1, and in `ix` from 1 to 7;
procedure next;
begin
  integer i, j; real digest;
  real procedure renewed(old, k); value old, k; real old; integer k;
  begin digest := digest * 0.9999 + old; renewed := 0.5 + mod(k, 17) / 10 end;
  digest := 0;
  for i := -9 step 1 until 60 do
    for j := -12 step 1 until 60 do
      if j = -12 then begin x[i] := renewed(x[i], 5 * i); ix[i] := 1 + mod(3 * i, 7) end
      else if j = -11 then y[i] := renewed(y[i], 3 * i + 1)
      else if j = -10 then z[i] := renewed(z[i], 7 * i + 2)
      else
      begin
        a[i, j] := renewed(a[i, j], 3 * i + 5 * j);
        b[i, j] := renewed(b[i, j], 7 * i - j);
        c[i, j] := renewed(c[i, j], i * j)
      end;
  outexact(1, digest); outstring(1, "\n");
  comment A recursive procedure is not inlined;
  if argcount > 9 then next
end;
