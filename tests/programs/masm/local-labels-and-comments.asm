//: comments
CLAMP   MACRO   REG,TOP:=<100>
        LOCAL   FINE
        ;; Only for the reader.
        ; Keep REG in range.
        CMP     REG,TOP         ;; gone
        JLE     FINE            ; kept
        MOV     REG,TOP
FINE:
CLAMP   ENDM
GO:     CLAMP   AX
        clamp   BX,7
--- expands to
;GO:    CLAMP   AX
        ; Keep REG in range.
GO:     CMP     AX,100
        JLE     ??0000          ; kept
        MOV     AX,100
??0000:
;       clamp   BX,7
        ; Keep REG in range.
        CMP     BX,7
        JLE     ??0001          ; kept
        MOV     BX,7
??0001:
