begin
  comment Arrays that C sees are dense and row-major, even with rows that would else be padded,
    and an element points into its array;
  procedure copy(to, from, bytes); value bytes; array to, from; integer bytes;
    code "void *memmove(void *, const void *, size_t)";
  procedure copy at(to, from, bytes); value bytes; real to, from; integer bytes;
    code "void *memmove(double *, const double *, size_t)";
  procedure copy ints(to, from, count); value count; integer array to, from; integer count;
    code "void wmemcpy(int *, const int *, size_t)";
  procedure copy floats(to, from, bytes); value bytes; array to, from; integer bytes;
    code "void memmove(float *, const float *, size_t)";
  procedure fill(flags, byte, count); value byte, count; Boolean array flags; integer byte, count;
    code "void memset(bool *, int, size_t)";
  procedure through(to, from); real to, from; copy at(to, from, 16);
  array matrix[1:3, 1:100], flat[0:299], pair[1:2];
  integer array small, other[1:3];
  Boolean array flags[1:3];
  integer i;

  for i := 0 step 1 until 299 do flat[i] := i;
  copy(matrix, flat, 8 * 300);
  outreal(1, matrix[2, 1]); outreal(1, matrix[3, 100]);
  for i := 1, 2 do begin through(pair[1], matrix[i, 100]); outreal(1, pair[1] + pair[2]) end;
  small[1] := -1; small[2] := 2; other[3] := 9;
  copy ints(other, small, 2);
  for i := 1, 2, 3 do outinteger(1, other[i]);
  flat[0] := 0.1; copy floats(pair, flat, 4);
  outreal(1, pair[1]); outreal(1, flat[0]);
  fill(flags, 1, 2);
  if flags[2] & !flags[3] then outstring(1, "filled");
  comment @out 100 299 199 399 -1 2 9 0.10000000149 0.1 filled;
  small[3] := 5000000000;
  copy ints(other, small, 2); comment @fault the integer 5000000000 does not fit;
end
