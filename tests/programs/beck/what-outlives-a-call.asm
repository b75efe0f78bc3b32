&LAST   SET     NONE
KEEP    MACRO   &A
&LAST   SET     X&A
        MEND
MAKE    MACRO   &NAME,&A
&NAME   MACRO
        LDA     &A
        MEND
        MEND
EARLY   MACRO
        LATE //~ warning: LATE is defined later … <19
        MEND
WAIT    MACRO   &A
$L      J       &A
        MEND
        WAIT    P
        KEEP    1
        MAKE    GET,Q
        EARLY
        WAIT    OVERWRITES
        GET
        STA     &LAST
LATE    MACRO
        MEND
--- expands to
$AAL    J       P
        LATE
$AEL    J       OVERWRITES
        LDA     Q
        STA     X1
