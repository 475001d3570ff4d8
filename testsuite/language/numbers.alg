begin
  comment
    @out 1500 1500 0.0015 0.5 100 0.01 1000000 7 1500;
  outreal(1, 1.5#3); outreal(1, 1.5⏨+3); outreal(1, 1.5e-3); outreal(1, .5); outreal(1, #2);
  outreal(1, #-2); outinteger(1, 1 000 000); outinteger(1, 007); outreal(1, 15#2)
end
