POWER   MACRO   &N,&SOFAR=1
        IF      (&N EQ 0)
        WORD    &SOFAR
        ELSE
&TWICE  SET     &SOFAR*2
        POWER   &N-1,&TWICE
        ENDIF
        MEND
        POWER   5
--- expands to
        WORD    32
