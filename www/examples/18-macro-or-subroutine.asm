. group: Beck (SIC/XE)
. title: Macro or subroutine?
. summary: The same work done both ways. Run it, and compare the two under Costs.
. output: 1 4 9 1 4 9

COMPARE START   0
. Prints the square of A, from 1 to 3.
. Each call copies these five instructions.
SQUARE  MACRO
        MULR    A,A
        ADD     #48     to a digit
        WD      SCREEN
        LDA     #32     a blank
        WD      SCREEN
        MEND

FIRST   LDA     #1
        SQUARE
        LDA     #2
        SQUARE
        LDA     #3
        SQUARE

        LDA     #1
        JSUB    SQR
        LDA     #2
        JSUB    SQR
        LDA     #3
        JSUB    SQR
HALT    J       HALT

. One copy serves every call, but each call
. also executes a JSUB and an RSUB.
SQR     MULR    A,A
        ADD     #48
        WD      SCREEN
        LDA     #32
        WD      SCREEN
        RSUB
SCREEN  BYTE    X'01'
        END     FIRST
