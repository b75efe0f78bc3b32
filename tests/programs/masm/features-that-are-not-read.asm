        INCLUDE DOS.INC //~ note: INCLUDE is not read
TWICE   MACRO   N
        EXITM   %N*2 //~ warning: A macro function is not read
        ENDM
EACH    MACRO   ITEMS:VARARG //~ warning: VARARG is not read
        .ERRB   <ITEMS> //~ note: .ERRB is not read
        IF      TYPE ITEMS EQ 2 //~ error: The operator TYPE is not read
        GOTO    DONE //~ warning: GOTO is not read
        ENDIF
        ENDM
WHO     CATSTR  <A>,<B> //~ note: CATSTR is not read
REG     TEXTEQU <AX> //~ note: TEXTEQU is not read
%       DB      WHO //~ note: % at the start
        MOV     AX,TWICE(3)
        EACH    AX
