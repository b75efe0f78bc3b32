//: integrated
         MACRO
         WHERE &S
&A       SETA  &S
* only a number is left
         MNOTE '&S=&A' //~ note: ONE=2 … <15 //~ note: WORD=12 … <16 //~ note: TEXT=24 … <17 //~ note: LAST=32 … <18
         MEND
P        START 0
         BALR  12,0
ONE      L     1,WORD
         MVC   TEXT(2),TEXT
WORD     DC    3F'1'
TEXT     DC    C'IT''S'
         DS    CL3
LAST     DS    D
         WHERE ONE
         WHERE WORD
         WHERE TEXT
         WHERE LAST
