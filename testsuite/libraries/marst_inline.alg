begin
  comment @stderr through a `code` body;
  inline("puts(\"hello\");"); comment @error E0101;
end
