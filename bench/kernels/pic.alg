begin
  comment A periodic plasma in one dimension by particles in cells: scatter and gather
    through computed subscripts, in the manner of the Livermore kernels;
  integer n, cells, rounds;

  ininteger(0, n); ininteger(0, cells); ininteger(0, rounds);
  begin
    array x, v[1:n], charge, field[0:cells];
    integer k, c, round; real w, mean, check;
    for k := 1 step 1 until n do
    begin
      w := k * 0.6180339887498949;
      x[k] := cells * (w - entier(w)); v[k] := k / n - 0.5 + 0.1 * sin(6.283185307179586 * w)
    end;
    for round := 1 step 1 until rounds do
    begin
      for c := 0 step 1 until cells do charge[c] := 0;
      for k := 1 step 1 until n do
      begin
        c := entier(x[k]); w := x[k] - c;
        charge[c] := charge[c] + (1 - w); charge[c + 1] := charge[c + 1] + w
      end;
      charge[0] := charge[cells] := charge[0] + charge[cells];
      field[0] := mean := 0;
      for c := 1 step 1 until cells do
      begin
        field[c] := field[c - 1] + (charge[c - 1] + charge[c]) * cells / (2 * n) - 1;
        mean := mean + field[c]
      end;
      mean := mean / cells;
      for k := 1 step 1 until n do
      begin
        c := entier(x[k]); w := x[k] - c;
        v[k] := v[k] + 0.01 * ((1 - w) * field[c] + w * field[c + 1] - mean);
        w := x[k] + 0.01 * v[k];
        if w < 0 then w := w + cells;
        x[k] := if w >= cells then w - cells else w
      end
    end;
    check := 0;
    for k := 1 step 1 until n do check := check + v[k] ^ 2;
    outreal(1, check)
  end
end
