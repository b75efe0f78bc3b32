. group: Beck (SIC/XE)
. title: Recursion
. summary: A macro calls itself to write a number in binary.
. output: 1101

BINARY  START   0
. The higher bits are printed first, so each
. frame keeps its &BIT during the inner call.
BITS    MACRO   &N
&HALF   SET     &N/2
&BIT    SET     &N-2*&HALF
        IF      (&HALF GT 0)
        BITS    &HALF
        ENDIF
        LDCH    =C'&BIT'
        WD      SCREEN
        MEND

FIRST   BITS    13
HALT    J       HALT
SCREEN  BYTE    X'01'
        END     FIRST
