MACRO DOUBLE X
  B X * 2
ENDMAC
DOUBLE 1 + 2 //~ warning: 1 + 2 is more than one lexeme … =NAME
DOUBLE (1 + 2)
--- assembles to
05 06
