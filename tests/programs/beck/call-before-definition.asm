        LATER   1 //~ warning: LATER is defined later, on line 3
        HIDDEN //~ warning: The definition of HIDDEN is never reached
LATER   MACRO   &A
HIDDEN  MACRO
        MEND
        MEND
--- expands to
        LATER   1
        HIDDEN
