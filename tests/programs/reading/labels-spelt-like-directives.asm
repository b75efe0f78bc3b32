//: assemble
SIGN    START   0
ONCE    MACRO   J
IF      J EQ 1
        LDX     #J
ENDIF   END OF THE TEST
MEND    ONCE
while   LDA     #3
        JEQ     else
        J       endif
if      +LDT    #1      a remark
else    LDA     #0      a remark
        endif   STA     set
mexit   RSUB
        ONCE    1
set     RESW    1
        END     while
--- expands to
SIGN    START   0
while   LDA     #3
        JEQ     else
        J       endif
if      +LDT    #1      a remark
else    LDA     #0      a remark
        endif   STA     set
mexit   RSUB
        LDX     #1
set     RESW    1
        END     while
