comment The library of the Electrologica X1 and X8;

integer procedure rt_real_as_dividend(x); value x; real x; rt_real_as_dividend := rt_whole(x);

procedure PRINTTEXT(s); string s; outstring(1, s);

procedure NLCR; outstring(1, "\n");

procedure TAB; outstring(1, "\t");

procedure SPACE(n); value n; integer n; rt_repeat(1, " ", n);

procedure space(n); value n; integer n; SPACE(n);

procedure NEWPAGE; outstring(1, "\f");

procedure EXIT; stop;

Boolean rt_first;

procedure rt_separate;
begin
  if !rt_first then SPACE(1);
  rt_first := false
end;

procedure print; rt_first := true;

procedure rt_each_print(i); value i; integer i;
begin
  rt_separate;
  rt_write_padded(1, 0, "", i)
end;

procedure rt_each_print(x); value x; real x;
begin
  rt_separate;
  rt_write_converted(1, "g", 0, 13, x)
end;

Boolean procedure rt_fixt(channel, signed, n, m, x); value channel, signed, n, m, x;
  integer channel, n, m; Boolean signed; real x; code "algol_write_fixt";

procedure rt_flot(channel, n, m, x); value channel, n, m, x; integer channel, n, m; real x;
  code "algol_write_flot";

procedure FIXT(n, m, x); value n, m, x; integer n, m; real x;
  if !rt_fixt(1, true, n, m, x) then FLOT(13, 3, x);

procedure ABSFIXT(n, m, x); value n, m, x; integer n, m; real x;
  if !rt_fixt(1, false, n, m, x) then FLOT(13, 3, abs(x));

procedure FLOT(n, m, x); value n, m, x; integer n, m; real x; rt_flot(1, n, m, x);

procedure FLOT(n, x); value n, x; integer n; real x; rt_flot(1, n, 2, x);

comment The X8's, which fills 21 columns;

procedure PRINT; ;

procedure rt_each_PRINT(x); value x; real x;
  if (if abs(x) < 2 ^ 40 then x = entier(x) else false) then
  begin
    FIXT(13, 0, x);
    SPACE(6)
  end
  else FLOT(13, 3, x);

comment Hands the symbols, in the order of their codes, to a procedure. A NUL fills each gap;

procedure rt_with_symbols(use); procedure use;
  use("0123456789abcdefghijklmnopqrstuvwxyz\000ABCDEFGHIJKLMNOPQRSTUVWXYZ\000"
      "+-×/÷↑>≥=≤<≠¬∧∨⊃≡\000\000\000\000\000\000,.⏨:;\000 \000\000\000\000"
      "()[]`'\000\000\000\000\000\000\000\000\000\000\000\000\000\000\t\n\000\"?");

procedure PRSYM(k); value k; integer k;
begin
  procedure write(symbols); string symbols;
    if k < 0 | k >= length(symbols) | k = 36 | k = 63 | k > 80 & k < 87 | k > 93 & k < 98
      | k > 103 & k < 118 | k = 120
    then fault("no symbol has the code", k)
    else outchar(1, symbols, k + 1);
  if k = 92 then PRINTTEXT(":=") else rt_with_symbols(write)
end;

integer procedure RESYM;
begin
  integer c;
  procedure find(symbols); string symbols;
    RESYM := if c < 0 then 255
      else if c = 42 then 66
      else if c = 0 | rt_position(symbols, c) = 0 then 122
      else rt_position(symbols, c) - 1;
  c := rt_read_code(0);
  rt_with_symbols(find)
end;

comment The tape punch, which is standard output too;

procedure PUSYM(k); value k; integer k; PRSYM(k);

procedure PUTEXT(s); string s; PRINTTEXT(s);

procedure PUNLCR; NLCR;

procedure PUSPACE(n); value n; integer n; SPACE(n);

procedure FIXP(n, m, x); value n, m, x; integer n, m; real x; FIXT(n, m, x);

procedure ABSFIXP(n, m, x); value n, m, x; integer n, m; real x; ABSFIXT(n, m, x);

procedure FLOP(n, m, x); value n, m, x; integer n, m; real x; FLOT(n, m, x);

procedure RUNOUT; ;

procedure STOPCODE; ;

real procedure read; read := rt_read_real(0);

real procedure SUM(i, first, last, x); value last; integer i, first, last; real x;
begin
  real sum;
  for i := first step 1 until last do sum := sum + x;
  SUM := sum
end;

integer procedure EVEN(n); value n; integer n; EVEN := if n % 2 * 2 = n then 1 else -1;

real procedure RANDOM; RANDOM := rt_random;

procedure SETRANDOM(x); value x; real x; rt_seed(x);

real procedure TIMEOFDAY;
begin
  real seconds;
  seconds := rt_calendar_seconds;
  TIMEOFDAY := seconds - 86400 * entier(seconds / 86400)
end;

comment The switches of the console that the mask selects: there is no console, so all are off;

integer procedure XEEN(mask); value mask; integer mask; XEEN := 0;
