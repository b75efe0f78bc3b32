CELL    MACRO   &R,&C
&R->&C  WORD    M&R→_&C -> Z
        BYTE    C'&R->X A->B &&C'
        MEND
        CELL    P,7
--- expands to
P7      WORD    MP_7Z
        BYTE    C'PX A->B &C'
