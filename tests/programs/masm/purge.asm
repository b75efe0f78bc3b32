PUSH    MACRO   ONE,TWO
        MOV     [DI],ONE
        ENDM
ONCE    MACRO
        PURGE   ONCE,PUSH
        CLD
        ENDM
        PUSH    AX
        ONCE
        PUSH    BX
        IFDEF   ONCE
        HLT
        ENDIF
        PURGE   ONCE //~ warning: ONCE is no macro here
PUSH    MACRO   ONE
        STOSW
        ENDM
        PUSH    CX
--- expands to
        MOV     [DI],AX
        CLD
        PUSH    BX
        STOSW
