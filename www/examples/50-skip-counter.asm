; group: Jones
; title: Nested conditionals
; summary: The skip counter finds the ELSE that belongs to a false IF.
; notation: jones
; bytes: 50 18 00

; Settings for a terminal.
WIDE = 0
COLOUR = 1

IF WIDE
  B 132
  IF COLOUR
    B 50
  ELSE
    B 43
  ENDIF
ELSE
  B 80
  IF COLOUR
    B 24
  ENDIF
ENDIF
B 0
