begin
  write("ONE[C2S]TWO")
end
