GOTO    MACRO   &TO
$TO     J       &TO             costs $5
        MEND
HOP     MACRO
        GOTO    $TO
$TO     BYTE    C'$TO'
        MEND
        HOP
        J       $TO
--- expands to
$ABTO   J       $AATO           costs $5
$AATO   BYTE    C'$TO'
        J       $TO
