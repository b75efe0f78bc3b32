MACRO EMIT (C)
  B ''C''
ENDMAC
MACRO BACK (S)
  IF LEN(S) > 0
    BACK (S):2:LEN(S)
    EMIT (S):1:1
  ENDIF
ENDMAC
BACK (abc)
--- assembles to
63 62 61
