. group: Beck (SIC/XE)
. title: WHILE loops
. summary: Two nested loops unroll into a program with no loop in it.
. output: *
. output: **
. output: ***

STAIRS  START   0
STEPS   MACRO   &ROWS
&ROW    SET     1
        WHILE   (&ROW LE &ROWS)
        LDCH    =C'*'
&COL    SET     1
          WHILE (&COL LE &ROW)
        WD      SCREEN
&COL    SET     &COL+1
          ENDW
        LDA     #10     a new line
        WD      SCREEN
&ROW    SET     &ROW+1
        ENDW
        MEND

FIRST   STEPS   3
HALT    J       HALT
SCREEN  BYTE    X'01'
        END     FIRST
