BEGIN INTEGER begin, c; { small letters make names }
  begin := read(1); c := chin(1);
  text(1, "*"a*"**b*N");
  write(1, begin % 2); write(1, 255, 2); chout(1, c + &a - &A); skip(1);
  IF begin MOD 2 # 0 THEN rwrite(1, 2.5, 7, 2); rwrite(1, -1500); chout(1, &*S);
  ioc(10); rwrite(1, 8, 5, 0); ioc(22); write(1, 0)
END
FINISH
