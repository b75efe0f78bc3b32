GET     MACRO   &SRC,&DE ST, &LEN //~ warning: A blank ends the parameters, so ST, &LEN is read as a remark
        \mathbf{LDA} &SRC //~ warning: \mathbf is LaTeX markup
        STA     <u>&DE</u> //~ warning: <u> is HTML markup
        LDX     & SIZE //~ warning: This & has no name
        MEND
| GET | P,Q | //~ warning: a row of a table
