; group: Jones
; title: Lists and fresh labels
; summary: A list passes several bytes at once, and a ? label lets each call measure them.
; notation: jones
; bytes: 03 02 03 05 01 63

; A length, and then that many bytes.
MACRO COUNTED (ITEMS),?PAST
      B PAST - . - 1
      B ITEMS
PAST:
ENDMAC

PRIMES: COUNTED (2,3,5)
LAST:   COUNTED (99)
