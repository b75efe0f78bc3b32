&N       SETA  0
         MACRO
         ONE
.TOP     DC    C'IN'
         MEND
.TOP     ANOP
&N       SETA  &N+1
         DC    H'&N'
         AIF   (&N LT 2).TOP
         AGO   .END
         ONE
.END     END
--- expands to
         DC    H'1'
         DC    H'2'
         END
