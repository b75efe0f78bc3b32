. group: Beck (SIC/XE)
. title: Definitions within definitions
. summary: Calling one macro defines another, and LEVEL finds the right MEND.
. output: 7G

STYLES  START   0
. Each call of STYLE defines SHOW anew. &ZERO
. is filled in then, &N when SHOW is called.
STYLE   MACRO   &ZERO
SHOW    MACRO   &N
        LDA     #&ZERO+&N
        WD      SCREEN
        MEND
        MEND

        STYLE   48      digits
FIRST   SHOW    7
        STYLE   64      letters
        SHOW    7
HALT    J       HALT
SCREEN  BYTE    X'01'
        END     FIRST
