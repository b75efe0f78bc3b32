SPIN    MACRO
TURNS   =       1
@@:     NOP
BUSY:   JZ      BUSY //~ warning: The label BUSY … LOCAL BUSY … <11
        ENDM
ONE     PROC
        SPIN
ONE     ENDP
TWO     PROC
        SPIN
        SPIN
TWO     ENDP
