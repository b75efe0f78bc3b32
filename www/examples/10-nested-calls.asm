. group: Beck (SIC/XE)
. title: Calls within macros
. summary: An inner call gets a frame of its own, and the outer one waits.
. output: (a)[b]

PAIRS   START   0
PUT     MACRO   &CHAR
        LDCH    =C&CHAR
        WD      SCREEN
        MEND

WRAP    MACRO   &OPEN,&TEXT,&CLOSE
        PUT     &OPEN
        PUT     &TEXT
        PUT     &CLOSE
        MEND

FIRST   WRAP    '(','a',')'
        WRAP    '[','b',']'
HALT    J       HALT
SCREEN  BYTE    X'01'
        END     FIRST
