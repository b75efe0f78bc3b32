         MACRO
         MAKE  &OP,&R
         MACRO
&L       &OP.TO &X
         AIF   ('&X' EQ '').SKIP
&L       &OP   &R,&X.4
.SKIP    MEND
         MEND
         MAKE  A,5
         MAKE  S,6
FIRST    ATO   P
         STO
         STO   Q
--- expands to
FIRST    A     5,P4
         S     6,Q4
