TALLY   MACRO   &L
&N      SET     %NITEMS(&L //~ error: The bracket of %NITEMS( is never closed … <14
        IF      %NITEMS(&L GT 1 //~ error: The bracket of %NITEMS( is never closed … <14
        LDA     #1
        ELSE
        LDA     #2
        ENDIF
        WHILE   &L[1 GT 0 //~ error: The bracket of &L[ is never closed … missing ] … <14
        LDA     #3
        ENDW
        BYTE    C'&L['
        MEND

        TALLY   (1,2)
        TALLY   (3,4)
--- expands to
        LDA     #2
        BYTE    C'(1,2)['
        LDA     #2
        BYTE    C'(3,4)['
