//: two-pass
&N      SET     0
        WHILE   (&N LT 2)
&N      SET     &N+1
        BOTH    &N
GET     MACRO   &A
        LDA     #&A
        MEND
        ENDW
BOTH    MACRO   &A
        GET     &A
        MEND
GET     MACRO   &A //~ warning: this definition of GET serves every call, and the one on line 5 none
        LDX     #&A
        MEND
--- expands to
        LDX     #1
        LDX     #2
