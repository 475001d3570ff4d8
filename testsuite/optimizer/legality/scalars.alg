begin
  comment Loops that may not be counted, and values that may not be carried forward.
    @with data.alg
    @in 40
    @agrees;
  integer n;
  integer procedure bump(v); integer v; begin v := v + 1; bump := if argcount > 9 then bump(v) else v end;
  procedure leave(l); label l; if argcount > 9 then leave(l) else goto l;
  ininteger(0, n); next;

  comment The body changes the counter;
  begin
    integer i;
    for i := 1 step 1 until n do begin y[i] := 0; i := i + ix[i] end
  end;
  next;

  comment The body changes the limit;
  begin
    integer i, k;
    k := n;
    for i := 1 step 1 until k do begin y[i] := 0; k := k - 1 end
  end;
  next;

  comment A loop of jumps steps its variable twice;
  begin
    integer i;
    i := 1;
    again: y[i] := 0; if x[i] > 1 then i := i + 2; i := i + 1;
    if i <= n then goto again
  end;
  next;

  comment A loop of jumps doubles its variable;
  begin
    integer i;
    i := 1;
    again: y[i] := 0; i := 2 * i + 1;
    if i <= n then goto again
  end;
  next;

  comment A loop of jumps runs away from its limit;
  begin
    integer i;
    i := 9;
    again: y[i] := 0; if i = 2 then goto out; i := i - 1;
    if i <= n then goto again;
    out:
  end;
  next;

  comment A loop of jumps may skip its step;
  begin
    integer i;
    i := 1;
    again: y[i] := y[i] + 1;
    if y[i] < 2.5 then begin z[i] := 0; if x[i] > 1 then goto test end;
    z[i] := z[i] + 1; i := i + 1;
    test: if i <= n then goto again
  end;
  next;

  comment A loop of jumps changes its limit;
  begin
    integer i, k;
    i := 1; k := n;
    again: y[i] := 0; k := k - 1; i := i + 1;
    if i <= k then goto again
  end;
  next;

  comment A jump enters a loop of jumps;
  begin
    integer i;
    i := 1; if n > 9 then begin z[1] := 0; goto inside end;
    again: y[i] := 0;
    inside: i := i + 1; if i <= n then goto again
  end;
  next;

  comment A running index has a stride that changes;
  begin
    integer i, k, d;
    k := d := 0;
    for i := 1 step 1 until n do begin k := k + d; d := d + 1; y[i] := k end
  end;
  next;

  comment A running index is also set;
  begin
    integer i, k;
    k := 0;
    for i := 1 step 1 until n do begin k := k + 2; if x[i] > 1.9 then k := 0; y[i] := k end
  end;
  next;

  comment A jump may skip the step of a running index;
  begin
    integer i, k;
    k := 0;
    for i := 1 step 1 until n do
    begin
      if x[i] > 1 then begin z[i] := 0; if y[i] > 1 then goto on end;
      k := k + 2;
    on: y[i] := k
    end
  end;
  next;

  comment A running index changes what the loop started from;
  begin
    integer i, k;
    k := ix[2];
    for i := k step 1 until n do begin k := k + 2; y[i] := k end
  end;
  next;

  comment A trailing index starts elsewhere;
  begin
    integer i, k;
    k := 5;
    for i := 1 step 1 until n do begin y[i] := k; k := i end
  end;
  next;

  comment A trailing index is also set;
  begin
    integer i, k;
    k := 0;
    for i := 1 step 1 until n do begin y[i] := k; k := i; if x[i] > 1 then k := 0 end
  end;
  next;

  comment A trailing index has a term that changes;
  begin
    integer i, k, d;
    d := ix[2]; k := d;
    for i := 1 step 1 until n do begin y[i] := k; k := i + d; d := ix[i] end
  end;
  next;

  comment A copy outlives its original;
  begin
    integer i, k;
    i := ix[2]; k := i + 1; i := ix[3]; outinteger(1, k); outinteger(1, i)
  end;
  next;

  comment Two branches leave different values;
  begin
    integer k;
    if n > 9 then k := 1 else k := 2; outinteger(1, k)
  end;
  next;

  comment Two ways into a label bring different values;
  begin
    integer k;
    k := 1; if n > 9 then begin y[1] := 0; if n > 19 then goto on end; k := 2;
    on: outinteger(1, k)
  end;
  next;

  comment A call changes the original of a copy;
  begin
    integer i, k;
    i := ix[2]; k := i; y[1] := bump(i); outinteger(1, k)
  end;
  next;

  comment An element changes after it was read;
  begin
    integer k;
    k := ix[2] + 1; ix[2] := 0; outinteger(1, k)
  end;
  next;

  comment A call jumps to a label;
  begin
    integer k;
    k := ix[2]; leave(on); k := 2;
    on: outinteger(1, k)
  end;
  next;

  comment A jump to a label comes from a call in a loop with checks;
  begin
    integer i;
    for i := 1 step 1 until n do begin leave(on); y[i] := 0; on: z[i] := 0 end
  end;
  next;

  comment A value is not needed, but its call is;
  begin
    integer i, k;
    i := 0; k := bump(i); outinteger(1, i)
  end;
  next;

  comment A whole part is replaced before it is used as a real;
  begin
    integer k;
    k := entier(x[2] * 9); k := k + ix[2]; y[1] := k
  end;
  next;

  comment A jump passes the taking of a whole part by;
  begin
    integer k;
    k := ix[2]; if n > 9 then begin y[2] := 0; if n > 19 then goto on end;
    k := entier(x[2] * 99);
    on: y[1] := k
  end;
  next;

  comment A root is taken under a condition;
  begin
    real s, t, u;
    u := x[2]; s := sqrt(u); t := if u < 0 then sqrt(-u) else 1; y[1] := s + t
  end;
  next;

  comment A root is taken of a call;
  begin
    integer i; real s, t;
    i := 0; s := sqrt(bump(i)); t := sqrt(bump(i)); y[1] := s + t
  end;
  next
end
