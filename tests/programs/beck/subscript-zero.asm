FIRST   MACRO   &L
        WORD    &L[0] //~ error: The subscript is 0 … count from 1 … <4
        MEND
        FIRST   (1,2)
