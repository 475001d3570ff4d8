begin
  comment @env FILE_2=no/such/folder;
  outreal(2, 1); comment @fault cannot write to channel 2 (the file `no/such/folder`);
end
