; group: MASM
; title: REPT and the % operator
; summary: A counted loop builds a table, and % passes a value where a name would go.
; notation: masm
; expands: N = 0
; expands: N = N+1
; expands: SQ1 DW 1
; expands: N = N+1
; expands: SQ2 DW 4
; expands: N = N+1
; expands: SQ3 DW 9
; expands: END

ENTRY   MACRO   INDEX,VALUE
SQ&INDEX DW     VALUE
        ENDM

N       =       0
        REPT    3
N       =       N+1
        ENTRY   %N,%N*N
        ENDM
        END
