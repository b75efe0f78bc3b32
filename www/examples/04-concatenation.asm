. group: Beck (SIC/XE)
. title: Concatenation
. summary: The -> operator joins an argument to the text after it.
. output: 68

BOXES   START   0
. Without ->, &BOXW would be read as the
. name of another parameter.
AREA    MACRO   &BOX
        LDA     &BOX->W
        MUL     &BOX->H
        ADD     #48
        WD      SCREEN
        MEND

FIRST   AREA    DOOR
        AREA    DESK
HALT    J       HALT
DOORW   WORD    2
DOORH   WORD    3
DESKW   WORD    4
DESKH   WORD    2
SCREEN  BYTE    X'01'
        END     FIRST
