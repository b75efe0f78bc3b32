SIZE    EQU     9
&N      SET     SIZE+1 //~ error: the value is SIZE … integrated algorithm
