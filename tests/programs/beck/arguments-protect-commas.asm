SHOW    MACRO   &A,&B,&C
        OP      &A/&B/&C
        MEND
        SHOW    (1, 2),C'X, Y',=X'0A'
        SHOW    ,MID
        SHOW    P , Q   REMARK, WITH COMMA
        SHOW    1,2,3,4 //~ warning: SHOW takes 3 arguments, but this call gives 4
--- expands to
        OP      (1, 2)/C'X, Y'/=X'0A'
        OP      /MID/
        OP      P/Q/
        OP      1/2/3
