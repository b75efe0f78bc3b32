         MACRO
         NOTE  &W
         GBLC  &ALL
         GBLA  &CALLS
         LCLB  &LONG
         LCLC  &HEAD
&CALLS   SETA  &CALLS+1
&LONG    SETB  (K'&W GT 3 AND NOT (&CALLS EQ 9))
&HEAD    SETC  '&W'(1,2)
&ALL     SETC  '&ALL'.'&HEAD'.'-'
         DC    C'&ALL',F'&CALLS',B'&LONG'
         MEND
         MACRO
         OWN
&CALLS   SETA  50
         DC    F'&CALLS'
         MEND
         MACRO
         PEEK
         DC    F'&CALLS' //~ warning: The global &CALLS is not declared here … <25
         MEND
         NOTE  ELM
         OWN
         NOTE  BIRCH
         PEEK
--- expands to
         DC    C'EL-',F'1',B'0'
         DC    F'50'
         DC    C'EL-BI-',F'2',B'1'
         DC    F'0'
