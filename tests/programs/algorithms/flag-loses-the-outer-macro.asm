//: flag
LEAF    MACRO   &A
        LDA     &A
        MEND
TAIL    MACRO   &A
        LEAF    &A
        MEND
TOP     MACRO   &A
        TAIL    &A //~ warning: When TAIL ends, the flag (EXPANDING, or Donovan's MDI) is turned off … TOP loses its last 2 lines … <13
        STA     &A
        RSUB
        MEND
        TAIL    P
GO      TOP     Q
        J       GO
--- expands to
        LDA     P
GO      LDA     Q
        J       GO
