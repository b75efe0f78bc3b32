TIMES   MACRO   &N
&I      SET     &N+1
        LDA     #&I
        ENDM //~ note: ENDM makes this a program in MASM notation … Beck … MEND
        TIMES   2
