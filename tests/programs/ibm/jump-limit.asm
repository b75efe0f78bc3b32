         MACRO
         SPIN  &LIMIT
         ACTR  &LIMIT
.L       DC    X'00'
         AGO   .L //~ error: This call of SPIN passes the limit of 2 jumps … <16
         MEND
         MACRO
         STUCK
.L       ANOP
&N       SETA  &N+2
         AIF   (&N NE 5).L //~ error: passes the limit of 4,096 jumps … <17
         MEND
         MACRO
         NONE
         MEND
         SPIN  2
         STUCK
         BR    14
--- expands to
         DC    X'00'
         DC    X'00'
         DC    X'00'
         BR    14
