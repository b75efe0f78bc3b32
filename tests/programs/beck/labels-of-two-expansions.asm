NEXT    MACRO
        TIX     #9
        MEND
WAIT    MACRO   &ID
AGAIN   TD      DEV //~ warning: The label AGAIN is defined by an earlier expansion … $AGAIN … <13
$OWN    JEQ     AGAIN
AT&ID   RD      DEV //~ warning: The label AT1 … another value … <14
TOP     NEXT //~ warning: The label TOP
        MEND
FIRST   WAIT    1
OTHER   CSECT
        WAIT    1
        WAIT    2
        WAIT    1
