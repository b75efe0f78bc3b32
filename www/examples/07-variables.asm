. group: Beck (SIC/XE)
. title: Macro-time variables
. summary: SET keeps a count from one call to the next.
. output: 1a 2b 3c

ITEMS   START   0
. &COUNT is first set outside every macro, so
. all calls share it. &CODE is local to one.
&COUNT  SET     0
ITEM    MACRO
&COUNT  SET     &COUNT+1
&CODE   SET     96+&COUNT
        LDCH    =C'&COUNT'
        WD      SCREEN
        LDA     #&CODE  a letter
        WD      SCREEN
        LDA     #32     a blank
        WD      SCREEN
        MEND

FIRST   ITEM
        ITEM
        ITEM
HALT    J       HALT
SCREEN  BYTE    X'01'
        END     FIRST
