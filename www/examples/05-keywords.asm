. group: Beck (SIC/XE)
. title: Keyword parameters
. summary: A call names the arguments it changes, and the rest keep their defaults.
. output: --------
. output: ####
. output: oooooooo
. output: --

LINES   START   0
LINE    MACRO   &CHAR=-,&WIDTH=8,&DEV=01
        LDX     #0
        LDCH    =C'&CHAR'
$NEXT   WD      =X'&DEV'
        TIX     #&WIDTH
        JLT     $NEXT
        LDA     #10     a new line
        WD      =X'&DEV'
        MEND

FIRST   LINE
        LINE    WIDTH=4,CHAR=#
        LINE    CHAR=o
        LINE    WIDTH=2
HALT    J       HALT
        END     FIRST
