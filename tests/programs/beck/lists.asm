LAST    MACRO   &L
&N      SET     %NITEMS(&L)
        OP      &N:&L[1]:&L[&N+1]:%nitems (&L[2])
        MEND
        LAST    (04,(A,B),C')')
        LAST    ONE
        LAST
--- expands to
        OP      3:04::2
        OP      1:ONE::0
        OP      0:::0
