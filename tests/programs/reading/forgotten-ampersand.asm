BUMP    MACRO   &COUNT,&X
        LDA     COUNT,X //~ warning: COUNT has no &, and the parameter &COUNT is never used
        MEND
