&A      SET     1/0 //~ error: This divides 1 by zero
&A      SET     9999999999*9999999999 //~ error: overflows
&A      SET     SIZE+1 //~ error: A number is needed here, but the value is SIZE
&A      SET     (1+2 //~ error: never closed
&A      SET     (1 2) //~ error: An operator is missing before 2
&A      SET     (1 EQ) //~ error: A value is missing
        IF      (YES) //~ error: neither true nor false
        WORD    1
        ENDIF
        WORD    2
--- expands to
        WORD    2
