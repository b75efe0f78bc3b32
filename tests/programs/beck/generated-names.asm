&I      SET     1
MAKE    MACRO
ADD&I   MACRO
        RSUB
        MEND
        MEND
        MAKE
        ADD1
--- expands to
        RSUB
