begin
  procedure grow(n); value n; integer n;
  begin
    own real array a[1:n]; comment @fault change from [1:1] to [1:2];
    a[n] := n; if n < 2 then grow(n + 1)
  end;
  grow(1)
end
