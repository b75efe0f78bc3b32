. group: Beck (SIC/XE)
. title: Program blocks
. summary: A macro keeps each text beside its call, and USE moves it out of the code's way.
. output: Blocks sort it.

NOTE    START   0
. The text is written amid the code, but
. is placed in the block TEXTS.
SAY     MACRO   &TEXT
        LDX     #0
        USE     TEXTS
$FROM   BYTE    &TEXT
$TO     EQU     *
        USE
$NEXT   LDCH    $FROM,X
        WD      =X'01'
        TIX     #$TO-$FROM
        JLT     $NEXT
        MEND

FIRST   SAY     C'Blocks '
        SAY     C'sort it.'
HALT    J       HALT
        LTORG
. A large area goes last, so that all
. else stays within reach of PC.
        USE     SPACE
SPARE   RESB    5000
        END     FIRST
