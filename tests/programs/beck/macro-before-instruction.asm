CLEAR   MACRO   &R
        LD&R    #0
        MEND
        CLEAR   X
--- expands to
        LDX     #0
