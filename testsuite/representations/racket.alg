#lang algol60
begin
  outstring(1, `a\n')
end
