         MACRO
         POWERS &LIMIT
         LCLA  &V
&V       SETA  1
.AGAIN   AIF   (&V GT &LIMIT) .OUT       TOO BIG
         DC    F'&V'
&V       SETA  &V*3
         AGO   .again                    ONCE MORE
         DC    C'NEVER'
.OUT     DC    F'0'
         MEND
         POWERS 10
         POWERS 0
--- expands to
         DC    F'1'
         DC    F'3'
         DC    F'9'
         DC    F'0'
         DC    F'0'
