. group: Beck (SIC/XE)
. title: Unique labels
. summary: A label that starts with $ gets a new name in every expansion.
. output: ===*****===

RULE    START   0
. Take the $ off both labels, and the
. assembler finds AGAIN defined three times.
REPEAT  MACRO   &CHAR,&TIMES
        LDX     #0
        LDCH    =C&CHAR
$AGAIN  WD      SCREEN
        TIX     #&TIMES
        JLT     $AGAIN
        MEND

FIRST   REPEAT  '=',3
        REPEAT  '*',5
        REPEAT  '=',3
HALT    J       HALT
SCREEN  BYTE    X'01'
        END     FIRST
