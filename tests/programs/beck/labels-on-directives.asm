PICK    MACRO   &N
$TOP    IF      (&N EQ 1)
        RSUB
$OUT    ENDIF
        MEND
        PICK    0
--- expands to
$AATOP  EQU     *
$AAOUT  EQU     *
