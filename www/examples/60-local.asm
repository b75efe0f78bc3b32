; group: MASM
; title: LOCAL labels
; summary: Each call replaces a LOCAL name with the next of ??0000, ??0001, and so on.
; notation: masm
; expands: MOV CX,500
; expands: ??0000: LOOP ??0000
; expands: MOV CX,BX
; expands: ??0001: LOOP ??0001
; expands: END

DELAY   MACRO   TURNS
        LOCAL   SPIN
        MOV     CX,TURNS  ;; not copied
SPIN:   LOOP    SPIN      ; copied
        ENDM

        DELAY   500
        DELAY   BX
        END
