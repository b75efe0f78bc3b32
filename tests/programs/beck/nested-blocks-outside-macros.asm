&I      SET     1
        WHILE   (&I LE 3)
&J      SET     &I
        WHILE   (&J LT 3)
        IF      (&I EQ 1)
        IF      (&J EQ 1)
        OP      BOTH
        ELSE
        OP      FIRST
        ENDIF
        ELSE
        OP      &I&J
        ENDIF
&J      SET     &J+1
        ENDW
&I      SET     &I+1
        ENDW
--- expands to
        OP      BOTH
        OP      FIRST
        OP      22
