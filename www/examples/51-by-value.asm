; group: Jones
; title: By name and by value
; summary: A name is read again where it is used. A value is worked out at the call.
; notation: jones
; bytes: 0B 01

MACRO BUMP NAME,=VALUE
  LEVEL = LEVEL + 10
  B NAME      ; sees the change
  B VALUE     ; does not
ENDMAC

LEVEL = 1
BUMP LEVEL,LEVEL
