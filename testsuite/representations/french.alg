DEBUT ENTIER i;
  COMMENTAIRE Des puissances de deux;
  POUR i := 1, 2 * i TANTQUE i < 8 ET VRAI FAIRE outinteger(1, i)
FIN
