1. MACRO TWO X
2. B X, X
3. ENDMAC
10. TWO 7
--- assembles to
07 07
