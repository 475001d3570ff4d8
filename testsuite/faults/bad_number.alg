begin
  comment
    @in 1
    @in 2 3.O
    @out 1 2;
  real x;
again:
  inreal(0, x); comment @fault channel 0 (standard input), line 2: `3.O` is not a real number;
  outreal(1, x); go to again
end
