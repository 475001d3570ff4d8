begin
  comment Through two procedures and a recursion, an unchanging actual is a value and an assigned
    variable is a pointer.
    @levels -O0 -O1 -O3
    @in 4
    @out 20
    @holds -O1 ir: procedure add(pointer integer total, value integer amount, value integer times)
    @lacks -O1 ir: thunk
    @lacks -O1 llvm-ir-raw: .thunk
    @holds -O0 ir: procedure add(thunk integer total, thunk integer amount, thunk integer times);
  integer n, sum;
  procedure add(total, amount, times); integer total, amount, times;
    if times > 0 then begin total := total + amount; add(total, amount, times - 1) end;
  procedure relay(t, a); integer t, a; add(t, a + 1, a);
  ininteger(0, n);
  relay(sum, n);
  outinteger(1, sum)
end
