begin
  comment `far` is the smallest integer, so twice it is 0, and each element is one more than the last.
    A test of `far` before the loop must know that, although nothing is checked.
    @in -4611686018427387904 40
    @out 40
    @flags --checks=none --cpu=x86-64-v3;
  integer far, n, i;
  ininteger(0, far); ininteger(0, n);
  far := far * 2;
  begin
    array a[0:n];
    for i := 1 step 1 until n do if far < -100 then a[i] := a[i - 1 + far + far] + 1;
    outreal(1, a[n])
  end
end
