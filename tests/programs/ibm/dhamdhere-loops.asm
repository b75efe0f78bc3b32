        MACRO
        GRID    &ROWS, &FILL=0
        LCL     &I
        REPT    &ROWS
&I      SET     &I+1
        IRP     &C, A, B
R&I&C   DC      '&FILL'
        ENDM
        ENDM
        REPT    0
        IRP     &C, X
        STOP
        ENDM
        ENDM
        REPT    5
        AGO     .OUT
        ENDM
.OUT    PRINT   R&I.A
        MEND
        GRID    2, &FILL=7
--- expands to
R1A     DC      '7'
R1B     DC      '7'
R2A     DC      '7'
R2B     DC      '7'
        PRINT   R2A
