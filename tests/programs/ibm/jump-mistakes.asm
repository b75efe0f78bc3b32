         MACRO
         BAD   &N
         AGO   .DOEN //~ error: No line of this macro is marked .DOEN … Did you mean .DONE? … <8
         AIF   (&N EQ 1) //~ error: names no sequence symbol … <8
.DONE    ANOP
.DONE    ANOP //~ error: .DONE already marks a line
         MEND
         BAD   1
