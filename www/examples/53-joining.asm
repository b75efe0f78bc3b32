; group: Jones
; title: Joining names in a loop
; summary: Quotes join a name to a number, and LOOP defines a symbol for each bit.
; notation: jones
; bytes: 05 08

MACRO NAMEBIT =N,=MASK
  BIT'N = MASK
ENDMAC

PLACE = 0
WEIGHT = 1
LOOP
  NAMEBIT PLACE,WEIGHT
  PLACE = PLACE + 1
  WEIGHT = WEIGHT * 2
ENDLOOP PLACE = 4

B BIT0 + BIT2
B BIT3
