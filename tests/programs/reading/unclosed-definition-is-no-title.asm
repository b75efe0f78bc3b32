first macro n //~ error: The definition of first has no ENDM
  db n
second macro n,m
  db n,m
  endm
  first 1
