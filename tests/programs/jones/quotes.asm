MACRO NAME (A), =N
A'N: B ''x'', #'N
  W A'N
ENDMAC
NAME (ITEM), 5 + 5
--- expands to
ITEM10: B 'x', #10
  W ITEM10
--- assembles to
78 10 00 00
