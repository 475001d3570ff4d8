real procedure f(x, a); value x; real x; array a; f := x * a[1];
begin
  begin integer procedure f(x, a); code; end; comment @error E0106;
  begin real procedure f(x); code; end; comment @error E0106;
  begin real procedure f(x, a); real x; array a; code; end; comment @error E0106;
  begin real procedure f(x, a); value x; real x; integer array a; code; end; comment @error E0106;
  begin real procedure f(y, b); value y; real y; array b; code; end;
  begin real procedure g; code; end; comment @error E0105;
  begin real procedure h; code 77; end; comment @error E0105;
end
