; group: MASM
; title: IFB, IFIDN and EXITM
; summary: The macro looks at the text of an argument, and leaves once it has its answer.
; notation: masm
; expands: INC SI
; expands: SHL AX,1
; expands: ADD DI,80
; expands: END

GROW    MACRO   REG,AMOUNT
        IFB     <AMOUNT>
        INC     REG
        EXITM
        ENDIF
        IFIDN   <REG>,<AMOUNT>
        SHL     REG,1
        ELSE
        ADD     REG,AMOUNT
        ENDIF
        ENDM

        GROW    SI
        GROW    AX,AX
        GROW    DI,80
        END
