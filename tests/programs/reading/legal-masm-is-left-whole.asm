TITLE Macro practice //~ note: read as a title
COMMENT !
  This macro applies a sign.
  If it is left out, nothing changes.
!
signed macro sign
  dw sign 7
  endm
primes db 2,
  3, 5,
  7
  signed -
  signed -
--- expands to
primes db 2,
  3, 5,
  7
  dw - 7
  dw - 7
