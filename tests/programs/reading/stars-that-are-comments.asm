** An old version:
** MACRO
** MEND
   MACRO
   ONE
   L 1,NULL
   MEND
NULL ONE
--- expands to
NULL L 1,NULL
