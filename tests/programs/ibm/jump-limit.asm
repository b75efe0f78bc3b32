         MACRO
         SPIN  &LIMIT
         ACTR  &LIMIT
.L       DC    X'00'
         AGO   .L //~ error: This call of SPIN passes the limit of 2 jumps … <14
         MEND
         MACRO
         STUCK
.L       AIF   (1 NE N).L //~ error: passes the limit of 4,096 jumps … <15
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
