begin
  comment @flags --checks=all;
  array a[1:2];
  a[1] := 1;
  outnpy(2, a); comment @fault the element [2] of the array is read before it is assigned;
end
