pair    macro   &a,&Ab
        WORD    &A,&AB,&ab->&a
        Mend
        PAIR    1,2
--- expands to
        WORD    1,2,21
