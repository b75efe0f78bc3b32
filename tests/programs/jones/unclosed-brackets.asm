MACRO PAIR (L),A
  B L
  B A
ENDMAC
PAIR (1,2,3 //~ error: A bracket in this call is never closed
B LEN(abc //~ error: A bracket in this expression is never closed
B (1,2 //~ error: A bracket in this expression is never closed
MACRO BROKEN (L,A //~ error: (L,A cannot be a parameter
  B L
ENDMAC
BROKEN (1,2),3
