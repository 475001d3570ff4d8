begin
  comment Each file holds 1, -2.5 and 4, with a no-break space and its own kind of line end
    @data utf8_bom.txt utf16le.txt utf16be.txt latin1.txt
    @env FILE_2=utf8_bom.txt
    @env FILE_3=utf16le.txt
    @env FILE_4=utf16be.txt
    @env FILE_5=latin1.txt
    @out 1 -2.5 4 1 -2.5 4 1 -2.5 4 1 -2.5 4;
  integer channel; real x;
  for channel := 2 step 1 until 5 do
    for x := 0 while !eof(channel) do begin inreal(channel, x); outreal(1, x) end
end
