. group: Beck (SIC/XE)
. title: Towers of Hanoi
. summary: Double recursion solves the puzzle before the program runs.
. output: AC AB CB AC BA BC AC

TOWERS  START   0
PUT     MACRO   &CHAR
        LDCH    =C'&CHAR'
        WD      SCREEN
        MEND

. MEXIT ends a call when no disc is left.
HANOI   MACRO   &DISCS,&FROM,&TO,&VIA
        IF      (&DISCS EQ 0)
        MEXIT
        ENDIF
&ABOVE  SET     &DISCS-1
        HANOI   &ABOVE,&FROM,&VIA,&TO
        PUT     &FROM
        PUT     &TO
        LDA     #32     a blank
        WD      SCREEN
        HANOI   &ABOVE,&VIA,&TO,&FROM
        MEND

FIRST   HANOI   3,A,C,B
HALT    J       HALT
SCREEN  BYTE    X'01'
        END     FIRST
