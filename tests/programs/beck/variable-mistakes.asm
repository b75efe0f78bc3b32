USE     MACRO   &ROW,&LIMIT
        WORD    T&ROW2 //~ warning: Nothing sets &ROW2 … &ROW->2 … <9
        WORD    &LIMT //~ warning: Did you mean &LIMIT?
&ROW    SET     1 //~ error: &ROW is a parameter
N       SET     1 //~ error: &N SET 1
        IF      (ROW EQ 1) //~ warning: ROW has no & … Write &ROW
        ENDIF
        MEND
        USE     1,2
