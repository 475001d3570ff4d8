begin
  comment
    @out 9223372036854775807 1.79769313486e+308 2.22507385851e-308 2.22044604925e-16 exact;
  outinteger(1, maxint); outreal(1, maxreal); outreal(1, minreal); outreal(1, epsilon);
  if epsilon = 2.0 ^ (-52) & minreal = 0.5 ^ 1022 & maxreal = (2 - epsilon) * 2.0 ^ 1023 then outstring(1, "exact")
end
