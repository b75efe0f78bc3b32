. group: Beck (SIC/XE)
. title: IF and ELSE
. summary: Nested conditions choose which instructions each call generates.
. output: 369

TIMES   START   0
. The choice is made during expansion. The
. running program compares nothing.
SCALE   MACRO   &VALUE,&BY
        LDA     &VALUE
        IF      (&BY NE 1)
          IF    (&BY EQ 2)
        SHIFTL  A,1
          ELSE
        MUL     #&BY
          ENDIF
        ENDIF
        ADD     #48
        WD      SCREEN
        MEND

FIRST   SCALE   THREE,1
        SCALE   THREE,2
        SCALE   THREE,3
HALT    J       HALT
THREE   WORD    3
SCREEN  BYTE    X'01'
        END     FIRST
