begin
  outinteger(1, -42); outreal(1, 0); outreal(1, 1 / 3); outreal(1, 123456789012); outreal(1, 1#12);
  outreal(1, 0.0001); outreal(1, -0.00001); outterminator(1); outchar(1, "abc", 2);
  outstring(1, "\t\"\\%d\n")
end
