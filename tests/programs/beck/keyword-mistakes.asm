FILL    MACRO   &START,&COUNT=8
        LDT     #&COUNT
        MEND
        FILL    CONUT=2 //~ error: FILL has no parameter named CONUT … Did you mean COUNT?
        FILL    P,START=Q //~ error: gives &START a value twice
        FILL    P
--- expands to
        LDT     #8
