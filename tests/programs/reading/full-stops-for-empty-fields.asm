ZERO    MACRO   &CELL
.       STZ     &CELL
.       MEND    . //~ error: The full stop makes a comment of this MEND
.       ZERO    SUM
