//: flag
LEAF    MACRO   &A
        LDA     &A
        MEND
PICK    MACRO   &A
        IF      (&A EQ P)
        LEAF    &A
        ELSE
        STA     &A
        ENDIF
        MEND
TOP     MACRO
        PICK    P //~ warning: When PICK ends, … TOP loses its last line … <16
        RSUB
        MEND
        PICK    P
        TOP
--- expands to
        LDA     P
        LDA     P
