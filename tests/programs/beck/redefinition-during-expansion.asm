ONCE    MACRO
ONCE    MACRO
        WORD    2
        MEND
        WORD    1
        MEND
        ONCE
        ONCE
--- expands to
        WORD    1
        WORD    2
