         MACRO
         TELL  &N
         MNOTE 'JUST SO YOU KNOW' //~ note: MNOTE says “JUST SO YOU KNOW” … <9
         MNOTE 4,'&N ISN''T ROUND' //~ warning: 7 ISN'T ROUND … <9
         MNOTE 12,'STOP, NOW' //~ error: STOP, NOW … <9
         MEXIT
         DC    F'1'
         MEND
         TELL  7
--- expands to
