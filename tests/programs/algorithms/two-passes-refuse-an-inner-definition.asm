//: two-pass
         MACRO
         OUTER &N
         MACRO //~ error: cannot define a macro within a macro
         &N
         BR    14
         MEND
         LA    1,&N
         MEND
         OUTER X
--- expands to
         LA    1,X
