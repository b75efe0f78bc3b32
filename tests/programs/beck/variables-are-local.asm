&TOTAL  SET     10
COUNT   MACRO
&OWN    SET     &OWN+1
&TOTAL  SET     &TOTAL + &OWN
        WORD    &OWN,&TOTAL
        MEND
        COUNT
        COUNT
        WORD    &TOTAL
--- expands to
        WORD    1,11
        WORD    1,12
        WORD    12
