P START 0 BUMP MACRO &N LDA &N ADD #1 STA &N MEND BUMP K //~ warning: its line breaks were lost
ZERO MACRO
  ,  , //~ warning: starts with a comma
  CLEAR A   THIS MACRO HAS A MEND
  MEND
