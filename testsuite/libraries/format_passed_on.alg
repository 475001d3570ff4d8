begin
  procedure show(s); string s;
    outformat(1, s, 1); comment @fault the format lacks a `)`;
  show("2(D")
end
