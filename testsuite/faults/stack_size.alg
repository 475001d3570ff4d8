begin
  comment
    @env ALGOL_STACK=plenty
    @fault ALGOL_STACK is `plenty`;
  outstring(1, "never")
end
