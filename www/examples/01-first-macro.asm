. group: Beck (SIC/XE)
. title: A first macro
. summary: Three lines are defined once and copied out at each call.
. output: 42

ANSWER  START   0
. DIGIT prints one digit on device 1.
DIGIT   MACRO   &N
        LDA     #&N
        ADD     #48     make it a character
        WD      SCREEN
        MEND

FIRST   DIGIT   4
        DIGIT   2
HALT    J       HALT
SCREEN  BYTE    X'01'
        END     FIRST
