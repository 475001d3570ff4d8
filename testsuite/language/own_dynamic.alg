begin
  comment When the bounds change, shared elements stay and the others are zero. A jump out of the
    block leaves it like any other exit, and recursion with the same bounds shares the array
    @out 0 0 0 | 1 1 0 | 0 0 2 2 1 | 3;
  procedure visit(low, high, exit); value low, high; integer low, high; label exit;
  begin
    own integer array a[low:high]; integer i;
    for i := low step 1 until high do begin outinteger(1, a[i]); a[i] := a[i] + 1 end;
    outstring(1, "| "); go to exit
  end;
  procedure recur(n, depth); value n, depth; integer n, depth;
  begin
    own integer array a[1:n];
    a[n] := a[n] + 1;
    if depth < 3 then recur(n, depth + 1);
    if depth = 1 then outinteger(1, a[n])
  end;
  visit(1, 3, second);
second: visit(2, 4, third);
third: visit(0, 4, last);
last: recur(2, 1)
end
