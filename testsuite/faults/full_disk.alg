begin
  comment The failure shows only when the buffer is flushed at the end, and must not be lost
    @env FILE_2=/dev/full
    @out kept
    @fault cannot write to channel 2 (the file `/dev/full`);
  outstring(2, "lost"); outstring(1, "kept")
end
