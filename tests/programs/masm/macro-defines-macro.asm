MAKER   MACRO   NAME,OP
DO&NAME MACRO   R
        LOCAL   L
L:      OP&R    NAME&&R
        ENDM
        ENDM
        MAKER   UP,INC
        DOUP    W
--- expands to
??0000: INCW    UPW
