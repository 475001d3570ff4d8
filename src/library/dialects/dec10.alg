comment The library of the DECsystem-10, with what the taxi interpreter adds;

integer rt_input, rt_output;

procedure selectinput(channel); value channel; integer channel;
  rt_input := if channel < 0 then 0 else channel;

procedure selectoutput(channel); value channel; integer channel;
  rt_output := if channel < 1 then 1 else channel;

procedure breakoutput; ;

procedure newline(n); value n; integer n; rt_repeat(rt_output, "\n", n);

procedure newline; newline(1);

procedure space(n); value n; integer n; rt_repeat(rt_output, " ", n);

procedure space; space(1);

procedure tab(n); value n; integer n; rt_repeat(rt_output, "\t", n);

procedure tab; tab(1);

procedure page(n); value n; integer n; rt_repeat(rt_output, "\f", n);

procedure page; page(1);

comment Square brackets hold codes, each perhaps after a count. A doubled bracket or semicolon is itself;

procedure write(s); string s;
begin
  integer text, k, c, count, found;
  Boolean coded;
  integer procedure at(k); value k; integer k;
    at := if k > rt_text_length(text) then 0 else rt_text_code(text, k);
  text := rt_text(s);
  for k := k + 1 while k <= rt_text_length(text) do
  begin
    c := at(k);
    found := rt_position("CNPST", rt_capital(c));
    if !coded then
    begin
      if rt_position("[];", c) > 0 & at(k + 1) = c then k := k + 1 else coded := c = &[;
      if !coded then rt_write_code(rt_output, c)
    end
    else if c >= &0 & c <= &9 then count := 10 * count + c - &0
    else
    begin
      if found > 0 then
      begin
        for count := if count = 0 then 1 else count step -1 until 1 do outchar(rt_output, "\n\n\f \t", found)
      end
      else if rt_position("]Bb ", c) = 0 then
        fault("no layout code, in the string's square brackets at character", k);
      count := 0;
      coded := c != &]
    end
  end
end;

procedure writeln(s); string s;
begin
  write(s);
  newline
end;

procedure print(x, m, n); value x, m, n; real x; integer m, n;
begin
  if m = 0 then rt_floating(rt_output, " ", if n = 0 then 9 else n, "&", 1, x)
  else rt_fixed(rt_output, 1 + m + (if n > 0 then n + 1 else 0), " ", 1, n, x);
  space
end;

procedure print(i, m, n); value i, m, n; integer i, m, n;
  if n > 0 then print(1.0 * i, m, n)
  else
  begin
    rt_write_padded(rt_output, 1 + (if m = 0 then 11 else m), " ", i);
    space
  end;

procedure print(i, m); value i, m; integer i, m; print(i, m, 0);

procedure print(x, n); value x, n; real x; integer n; print(x, 0, n);

procedure print(i); value i; integer i; print(i, 0, 0);

procedure print(x); value x; real x; print(x, 0, 0);

procedure print(b); value b; Boolean b; print(if b then -1 else 0);

procedure println(x, m, n); value m, n; integer m, n; begin print(x, m, n); newline end;

procedure println(x, m); value m; integer m; begin print(x, m); newline end;

procedure println(x); begin print(x); newline end;

procedure read; ;

procedure rt_each_read(x); real x;
begin
  x := rt_find_number(rt_input);
  skipsymbol
end;

procedure insymbol(c); integer c; c := rt_needed_code(rt_input);

procedure insymbol(channel, s, position); value channel; integer channel, position; string s;
  rt_insymbol(channel, s, position);

procedure outsymbol(c); value c; integer c; rt_write_code(rt_output, c);

procedure outsymbol(channel, s, position); value channel, position; integer channel, position; string s;
  rt_outsymbol(channel, s, position);

procedure nextsymbol(c); integer c; c := rt_next_code(rt_input, 0);

procedure skipsymbol; rt_read_code(rt_input);

integer procedure imin(i, j); value i, j; integer i, j; imin := if i < j then i else j;

integer procedure imax(i, j); value i, j; integer i, j; imax := if i > j then i else j;

real procedure rmin(x, y); value x, y; real x, y; rmin := if x < y then x else y;

real procedure rmax(x, y); value x, y; real x, y; rmax := if x > y then x else y;

real procedure rand; rand := rt_random;

comment A long real is a real;

real procedure toreal(x); value x; real x; toreal := x;

real procedure tolong(x); value x; real x; tolong := x;

real procedure lsqrt(x); value x; real x; lsqrt := sqrt(x);

real procedure lsin(x); value x; real x; lsin := sin(x);

real procedure lcos(x); value x; real x; lcos := cos(x);

real procedure larctan(x); value x; real x; larctan := arctan(x);

real procedure lexp(x); value x; real x; lexp := exp(x);

real procedure lln(x); value x; real x; lln := ln(x);

procedure outlongreal(channel, x); value channel, x; integer channel; real x; outreal(channel, x);

begin
  selectoutput(1)
end
