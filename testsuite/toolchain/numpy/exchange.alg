begin
  comment Reads arrays of three dimensions and writes them again, or a table and writes it in both forms;
  openin(2, "%a", 2);
  if argequal(1, "table") then
  begin
    array a[0:tablerows(2) - 1, 1:tablecolumns(2)];
    intable(2, a);
    outnpy(1, a);
    openout(3, "again.csv"); outtable(3, a)
  end
  else
  again: if !eof(2) then
  begin
    integer l, m, n;
    l := npyshape(2, 1); m := npyshape(2, 2); n := npyshape(2, npyrank(2));
    begin
      array x[1:l, -1:m - 2, 1:n]; integer array i[1:l, 1:m, 1:n]; Boolean array b[1:l, 1:m, 1:n];
      if argequal(1, "real") then begin innpy(2, x); outnpy(1, x) end
      else if argequal(1, "integer") then begin innpy(2, i); outnpy(1, i) end
      else begin innpy(2, b); outnpy(1, b) end
    end;
    go to again
  end
end
