         MACRO
         MEND //~ error: This macro has no name
         BR    14
         MACRO //~ error: This macro has no name
--- expands to
         BR    14
