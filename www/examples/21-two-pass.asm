. group: Algorithms
. title: A call before its definition
. summary: The first pass collects every macro, so the second can expand any call.
. algorithm: two-pass
. output: ok

EARLY   START   0
FIRST   PUT     'o'
        PUT     'k'
HALT    J       HALT
SCREEN  BYTE    X'01'

. One pass would find this too late.
PUT     MACRO   &CHAR
        LDCH    =C&CHAR
        WD      SCREEN
        MEND
        END     FIRST
