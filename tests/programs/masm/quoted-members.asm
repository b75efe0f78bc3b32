FIELDS  MACRO   REC
        IRP     F,<'KEY','NEXT'>
REC&F   DB      F //~ note: The quotes are dropped … && … <6
        ENDM
        ENDM
        FIELDS  P
--- expands to
PKEY    DB      'KEY'
PNEXT   DB      'NEXT'
