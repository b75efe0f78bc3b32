SAME    MACRO   &A,&B
&EQ     SET     (&A EQ &B)
&LT     SET     (&A LT &B)
&TEXT   SET     ('&A' EQ '&B')
&NONE   SET     (&A EQ ' ')
        OP      &EQ,&LT,&TEXT,&NONE
        MEND
        SAME    03,3
        SAME    9,10
        SAME    A9,A10
        SAME    ,
        SAME    EQ,EQ
        SAME    (1,2),(1,2)
        SAME    C'A B',C'A C'
--- expands to
        OP      1,0,0,0
        OP      0,1,0,0
        OP      0,0,0,0
        OP      1,0,1,1
        OP      1,0,1,0
        OP      1,0,1,0
        OP      0,1,0,0
