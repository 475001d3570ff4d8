begin
  comment @stderr `intable` does not take a Boolean array here;
  Boolean array b[1:2];
  intable(0, b); comment @error E0212;
end
