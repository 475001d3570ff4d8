BEGIN
  ! The ampersand is ten only on request;
  outreal(1, 2&3)
END
