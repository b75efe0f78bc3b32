. group: Beck (SIC/XE)
. title: Sections and linking
. summary: Three control sections know each other only by name, and the loader joins them.
. output: deknil

MAIN    START   0
. Another section may lie anywhere, so a
. call to it takes format 4.
CALL    MACRO   &NAME,&WITH
        LDX     &WITH
        +JSUB   &NAME
        MEND

        EXTREF  MIRROR,TEXT,PAST
FIRST   CALL    MIRROR,SIZE
HALT    J       HALT
. Only the loader can work this out.
SIZE    WORD    PAST-TEXT

. Prints the first X letters, backwards.
MIRROR  CSECT
        EXTREF  TEXT
        LDS     #1
        CLEAR   T
BACK    SUBR    S,X
        +LDCH   TEXT,X
        WD      =X'01'
        COMPR   X,T
        JGT     BACK
        RSUB

WORDS   CSECT
        EXTDEF  TEXT,PAST
TEXT    BYTE    C'linked'
PAST    EQU     *
        END     FIRST
