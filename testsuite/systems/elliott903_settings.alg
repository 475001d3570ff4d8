settings;
"begin" "integer" counter;
  "procedure" dash; "print" {-};
  "integer" "procedure" twice(n); "value" n; "integer" n; twice := 2 * n;
  "comment" A setting in a list ends with it, and one that is a statement lasts;
  counte := 3;
  digits(2); prefix({,});
  "print" Counted, digits(4), twice(COUNTER), dash;
  "if" counter - 2 "then" "print" counter "else" "print" 0;
  "if" 2 - counter "then" "print" counter "else" "print" 0
"end"
