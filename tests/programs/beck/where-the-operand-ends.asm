ARG     MACRO   &A
        OP      [&A]
        MEND
        ARG     * +11   REMARK
        ARG     * WAIT HERE
        ARG     HI - LO
        ARG     N       - the count
        ARG     N . a comment
        ARG     # 5
--- expands to
        OP      [* +11]
        OP      [*]
        OP      [HI - LO]
        OP      [N]
        OP      [N]
        OP      [# 5]
