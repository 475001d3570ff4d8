BEGIN INTEGER K, N; LONG REAL X;
  ! THE LAYOUTS OF PRINT;
  READ(N, X);
  INTEGER ARRAY A[1:N];
  FOR K := 1 UNTIL N DO A[K] := K * K;
  WRITE("""A""[[3]];;[2S]=[N]");
  PRINT(A[3], 3); PRINT(X, 2, 2); PRINT(X, 3); PRINTLN(-2.5&&3, 0, 1);
  IF N # 0 /\ X < 1&0 THEN PRINT(N); SPACE(2); WRITELN("END")
END.
Notes may follow; they are ignored.
