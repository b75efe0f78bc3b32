        MACRO
        FILL
&V(1)   SETA    2 //~ error: Arrays of variables are not read
        MEND
        FILL
