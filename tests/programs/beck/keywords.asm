FILL    MACRO   &AT,&N=8,&WITH=
        OP      &AT/&N/&WITH
        MEND
WRAP    MACRO   &N
        FILL    &N=&N,AT=W
        MEND
        FILL    P
        FILL    WITH=1,AT=Q
        FILL    R,&N = 2
        FILL    S,3,4
        FILL    T,,5
        FILL    U,N=    NO COUNT
        WRAP    6
--- expands to
        OP      P/8/
        OP      Q/8/1
        OP      R/2/
        OP      S/3/4
        OP      T/8/5
        OP      U//
        OP      W/6/
