        COPY    REGS //~ note: COPY is not read
        MACRO
        ODD     &P
        LCLA    &V(4) //~ error: Arrays of variables are not read
&V(1)   SETA    2
        AIF     (T'&P EQ 'O').A //~ error: The attribute T' is not read
.A      AIF     (L'&P GT L'&P).B //~ error: The attribute L' is not read
.B      AGO     (2).C,.D //~ warning: computed AGO
.C      ANOP
.D      DC      C'&SYSDATE' //~ warning: The system variable &SYSDATE is not read
ADDR    OPSYN   AR //~ warning: OPSYN is not read
        MEND
        ODD     K
        DC      A(1)                                                   X //~ warning: Continuation lines
