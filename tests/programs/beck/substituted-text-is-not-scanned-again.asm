TWO     MACRO   &A,&B
        BYTE    &A
        MEND
        TWO     C'&B $X',NO
--- expands to
        BYTE    C'&B $X'
