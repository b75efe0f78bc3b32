      W LAST, SIZE
      IF FWD(LAST) & (TYP(LAST) = ABS)
        B 1
      ENDIF
      IF FWD(OTHER) | DEF(LAST)
        B 2
      ENDIF
      IF DEF(NONE) & (NONE > 1)
        B 3
      ELSE
        B (2 < 3) + (2 != 3) + (#F0 & #1F)
      ENDIF
      . = #0120
LAST: B "ok"
SIZE = . - LAST
--- assembles to
20 01 02 00 01 12 6F 6B
