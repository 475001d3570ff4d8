*algol
′begin′ ′string′ s; ′string′ ′array′ t[1:2];
  ′procedure′ show(u); ′string′ u; print(u, length(u), newline);
  s := ′′listen′′;
  t[1] := s[3] + s[2] + s[1] + s[5:6] + s[4];
  t[2] := t[1][1:3];
  ′if′ t[2] = ′′sil′′ ′then′ show(t[1] + ′′!′′)
′end′
′eop′
*execute
