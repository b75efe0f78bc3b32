UPTO    MACRO   &N
        WHILE   (1 EQ 1)
&I      SET     &I+1
        IF      (&I GT &N)
        MEXIT
        ENDIF
        WORD    &I
        ENDW
        MEND
        UPTO    2
        RSUB
--- expands to
        WORD    1
        WORD    2
        RSUB
