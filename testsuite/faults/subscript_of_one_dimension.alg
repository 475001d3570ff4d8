begin
  comment Each subscript has its own bounds, though this element's address is inside the array
    @in 0
    @stderr [2, 0]
    @stderr [1:3, 1:3];
  integer j; array m[1:3, 1:3];
  ininteger(0, j);
  outreal(1, m[2, j]); comment @fault 0 is not within 1:3;
end
