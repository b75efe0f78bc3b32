. group: IBM 360 (Donovan)
. title: A macro that defines macros
. summary: Each call of COUNTER adds a macro to the MNT, named by its argument.
. notation: ibm
. expands: LA 8,1(8)
. expands: LA 9,1(9)
. expands: LA 8,5(8)
. expands: END

        MACRO
        COUNTER &NAME,&REG
        MACRO
        &NAME   &STEP
        LA      &REG,&STEP.(&REG)
        MEND
        MEND

        COUNTER HITS,8
        COUNTER MISSES,9
        HITS    1
        MISSES  1
        HITS    5
        END
