&I      SET     0
        WHILE   (&I LT 5)
        WORD    &I
&I      SET     &I+ONE //~ error: A number is needed
        ENDW
--- expands to
        WORD    0
