begin
  comment A jump abandons the expression, thunk, bound or for list that it is in, but not what was done before
    @out 5 5 6 5 2 5;
  integer x, i; integer array a[1:2];
  integer procedure escape(l); label l; begin escape := 1; go to l end;
  procedure use(e); integer e; begin x := 6; x := e; x := 7 end;
  x := 5;
  x := 1 + escape(first);
first: outinteger(1, x);
  a[escape(second)] := x := 9;
second: outinteger(1, x);
  use(2 * escape(third));
third: outinteger(1, x); x := 5;
  begin array b[1:escape(fourth)]; x := 8 end;
fourth: outinteger(1, x);
  for i := 1, 2, escape(fifth), 4 do ;
fifth: outinteger(1, i);
  if escape(sixth) = 1 then x := 0;
sixth: outinteger(1, x)
end
