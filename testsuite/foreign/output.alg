begin
  comment What C prints keeps its place, and nothing is lost if C ends the program;
  procedure put(c); value c; integer c; code "int putchar(int)";
  procedure exit(status); value status; integer status; code "void exit(int)";
  outstring(1, "a"); put(98); outstring(1, "c"); put(100); outstring(1, "e");
  exit(7)
  ; comment @out abcde
            @status 7;
end
