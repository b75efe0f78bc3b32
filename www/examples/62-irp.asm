; group: MASM
; title: IRP and IRPC
; summary: Lines repeat for each item of a list, or for each letter of a word.
; notation: masm
; expands: MOV RED,0
; expands: MOV GREEN,0
; expands: MOV BLUE,0
; expands: XOR AX,AX
; expands: XOR DX,DX
; expands: END

RESET   MACRO   CELLS,LETTERS
        IRP     CELL,<CELLS>
        MOV     CELL,0
        ENDM
        IRPC    R,LETTERS
        XOR     R&X,R&X
        ENDM
        ENDM

        RESET   <RED,GREEN,BLUE>,AD
        END
