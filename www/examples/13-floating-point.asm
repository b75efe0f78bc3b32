. group: Beck (SIC/XE)
. title: A square root
. summary: An unrolled loop refines a floating-point guess.
. output: 1.414

ROOT    START   0
. Each round averages the guess with
. the number divided by the guess.
SQRT    MACRO   &OF,&GUESS,&ROUNDS=3
&DONE   SET     0
        WHILE   (&DONE LT &ROUNDS)
        LDF     &OF
        DIVF    &GUESS
        ADDF    &GUESS
        DIVF    TWO
        STF     &GUESS
&DONE   SET     &DONE+1
        ENDW
        MEND

. Prints the whole part of &VALUE, and moves
. the next digit in front of the point.
DIGIT   MACRO   &VALUE
        LDF     &VALUE
        FIX
        FLOAT
        STF     WHOLE
        ADD     #48
        WD      SCREEN
        LDF     &VALUE
        SUBF    WHOLE
        MULF    TEN
        STF     &VALUE
        MEND

FIRST   SQRT    TWO,RESULT
        DIGIT   RESULT
        LDCH    =C'.'
        WD      SCREEN
        LDX     #0
MORE    DIGIT   RESULT
        TIX     #3
        JLT     MORE
HALT    J       HALT
RESULT  FLOT    1.0
TWO     FLOT    2.0
TEN     FLOT    10.0
WHOLE   RESF    1
SCREEN  BYTE    X'01'
        END     FIRST
