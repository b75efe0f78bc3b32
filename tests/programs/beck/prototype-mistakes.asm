ONE     MACRO   &N,&n //~ error: The parameter &n is declared twice
        MEND
TWO     MACRO   &A,&2 //~ error: &2 cannot be a parameter
        MEND
        MEND //~ error: MEND stands outside every macro
        MEXIT //~ error: MEXIT stands outside every macro
OPEN    MACRO //~ error: The definition of OPEN has no MEND
        RSUB
