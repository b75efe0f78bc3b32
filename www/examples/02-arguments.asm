. group: Beck (SIC/XE)
. title: Several arguments
. summary: Arguments match parameters by position, and can be any text.
. output: 835

SUMS    START   0
. An argument is only text, so it can be
. an operation as well as an operand.
CALC    MACRO   &LEFT,&OP,&RIGHT
        LDA     &LEFT
        &OP     &RIGHT
        ADD     #48
        WD      SCREEN
        MEND

FIRST   CALC    SIX,ADD,#2
        CALC    SIX,DIV,TWO
        CALC    #7,SUB,TWO
HALT    J       HALT
TWO     WORD    2
SIX     WORD    6
SCREEN  BYTE    X'01'
        END     FIRST
