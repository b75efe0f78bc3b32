N = 3
        REPT    N
N = N - 1
        LOCAL   L
L:      DW      N
        IF      N EQ 1
        EXITM
        ENDIF
        ENDM
        FOR     R,<AX,<B,X>>
        FORC    C,12
        PUSH    R&C
        ENDM
        ENDM
        IRP     R,<>
INNER   MACRO
        ENDM
        ENDM
        POP     R
        IRP     OP,<INC,DEC>
OP&2    MACRO   X
        OP      X
        ENDM
        ENDM
        DEC2    CX
--- expands to
N = 3
N = N - 1
??0000: DW      N
N = N - 1
??0001: DW      N
        PUSH    AX1
        PUSH    AX2
        PUSH    B,X1
        PUSH    B,X2
        POP     R
        DEC     CX
