begin
  comment What other systems reserve are names here, and their habits do not change the library;
  comment @out k = 3;
  integer k, proc one, long, file; ! a remark;
  proc one := long := file := 1;
  for k := 1 step 1 until 2 do if k>0&1<k then proc one := proc one + k;
  k := proc one * long * file;
  print(k)
end.
