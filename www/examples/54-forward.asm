; group: Jones
; title: Asking what is defined
; summary: DEF picks a short jump to a known label, and a long one to a label yet to come.
; notation: jones
; bytes: 00 02 06 00 01 04 FF

MACRO JUMP TARGET
  IF DEF(TARGET)
    B 1             ; back, by a byte
    B . - TARGET - 1
  ELSE
    B 2             ; ahead, to a word
    W TARGET
  ENDIF
ENDMAC

TOP:  B 0
      JUMP DONE
      JUMP TOP
DONE: B #FF
