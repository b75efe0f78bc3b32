. group: Algorithms
. title: Conditions that read SYMTAB
. summary: Inside the assembler's first pass, a macro can test a symbol's value.
. algorithm: integrated
. output: sL

SIZES   START   0
FEW     EQU     40
MANY    EQU     FEW*200

. Over 4095 needs format 4.
LOADN   MACRO   &COUNT
        IF      (&COUNT GT 4095)
       +LDT     #&COUNT
        LDCH    =C'L'
        ELSE
        LDT     #&COUNT
        LDCH    =C's'
        ENDIF
        WD      SCREEN
        MEND

FIRST   LOADN   FEW
        LOADN   MANY
HALT    J       HALT
SCREEN  BYTE    X'01'
        END     FIRST
