begin
  comment Variables and arrays that other names, or other code, may change.
    @with data.alg
    @in 40
    @agrees;
  integer n;
  ininteger(0, n); next;

  comment Two formals are one array;
  begin
    procedure p(u, v); array u, v;
    begin integer i; for i := 1 step 1 until n do u[i] := v[i - 2] / 2 + 1; if n < 0 then p(v, u) end;
    procedure q(u); array u; if n < 0 then q(y) else p(u, x);
    q(x); p(y, z)
  end;
  next;

  comment A formal is a global array, on either side;
  begin
    procedure p(u); array u;
    begin
      integer i;
      for i := 1 step 1 until n do u[i] := x[i - 2] / 2 + 1;
      next;
      for i := 1 step 1 until n do x[i] := u[i - 2] / 2 + 1;
      if n < 0 then p(y)
    end;
    p(x)
  end;
  next;

  comment The formals of two procedures are one array;
  begin
    procedure p(u); array u;
    begin
      procedure q(v); array v;
      begin integer i; for i := 1 step 1 until n do u[i] := v[i - 2] / 2 + 1; if n < 0 then q(y) end;
      q(x); if n < 0 then p(y)
    end;
    p(x)
  end;
  next;

  comment Two pointers are one variable;
  begin
    integer k;
    procedure p(u, v); integer u, v;
    begin integer i; for i := 1 step 1 until n do begin u := u + 1; y[i] := v end; if n < 0 then p(v, u) end;
    k := 0; p(k, k)
  end;
  next;

  comment A call jumps out of a loop that counts in a shared variable;
  begin
    integer i, k;
    procedure stop(l); label l; if n < 0 then stop(l) else goto l;
    procedure tell; if n < 0 then tell else outinteger(1, k);
    k := 0;
    for i := 1 step 1 until n do begin k := k + 1; if i = 9 then stop(out) end;
    out: tell
  end;
  next;

  comment A call reads a variable that the loop counts in;
  begin
    integer i, k;
    procedure tell; if n < 0 then tell else y[k] := 0;
    k := 0;
    for i := 1 step 1 until n do begin k := k + 1; tell end
  end;
  next;

  comment A thunk reads a variable that the loop counts in;
  begin
    integer k;
    procedure p(t); integer t;
    begin integer i; for i := 1 step 1 until n do begin k := k + 1; y[i] := t end; if n < 0 then p(t + 1) end;
    k := 0; p(2 * k)
  end;
  next;

  comment A thunk changes the limit;
  begin
    integer k;
    integer procedure less; less := k := k - 1;
    procedure p(t); integer t;
    begin integer i; for i := 1 step 1 until k do y[i] := t; if n < 0 then p(t + 1) end;
    k := n; p(less)
  end;
  next;

  comment The limit is a call;
  begin
    integer i, k;
    integer procedure limit; if n < 0 then limit := limit else begin outinteger(1, 0); limit := 3 end;
    for i := 1 step 1 until limit do y[i] := 0
  end;
  next;

  comment A recursion changes the procedure that it hands on;
  begin
    procedure p(f, k); value k; real procedure f; integer k;
    begin y[k] := f(k); if k > 0 then p(cos, k - 1) end;
    p(sin, n)
  end;
  next;

  comment A store through one formal is read through another;
  begin
    procedure p(u, v); array u, v;
    begin u[n] := 1; v[n] := 2; z[1] := u[n]; if n < 0 then p(u, v) end;
    procedure q(u); array u; if n < 0 then q(y) else p(u, x);
    q(x)
  end;
  next;

  comment A procedure changes the original of a copy;
  begin
    integer k, copy;
    procedure change; if n < 0 then change else k := 0;
    k := ix[2]; copy := k; change; outinteger(1, copy)
  end;
  next;

  comment A procedure gets a pointer to a variable that is otherwise not read;
  begin
    integer k;
    procedure tell(v); integer v; if n < 0 then begin v := 0; tell(v) end else outinteger(1, v);
    procedure both(u, v); integer u, v; if n < 0 then both(v, u) else begin u := 1; tell(v) end;
    k := ix[2]; both(k, k); outinteger(1, k)
  end;
  next
end
