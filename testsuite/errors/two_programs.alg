begin
  comment
    @with two_programs_second.alg
    @status 1
    @stderr both hold a program;
end
